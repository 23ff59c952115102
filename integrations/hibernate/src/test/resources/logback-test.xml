<!-- Several tests make a start fail on purpose, which Boot would log at length. -->
<configuration>
  <root level="OFF"/>
</configuration>

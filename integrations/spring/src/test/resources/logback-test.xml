<!-- Several tests make a start fail on purpose, which Boot would log at length. -->
<configuration>
  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
    <encoder><pattern>%level %message%n</pattern></encoder>
  </appender>
  <root level="OFF">
    <appender-ref ref="console"/>
  </root>
</configuration>

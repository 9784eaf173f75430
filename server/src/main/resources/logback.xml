<?xml version="1.0" encoding="UTF-8"?>
<!-- Standard output belongs to results, so every log line goes to standard error. -->
<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%d{yyyy-MM-dd HH:mm:ss} %-5level %logger{0}: %msg%n</pattern>
    </encoder>
  </appender>
  <logger name="org.vaclab" level="INFO"/>
  <!-- A failed start is reported by the command, in one line. -->
  <logger name="org.springframework.boot.diagnostics" level="OFF"/>
  <logger name="org.springframework.boot.SpringApplication" level="OFF"/>
  <logger name="org.springframework.boot.web.servlet.context" level="ERROR"/>
  <!-- The task client would log a stack trace for each failed poll; the worker reports a lost server once. -->
  <logger name="org.camunda.bpm.client" level="OFF"/>
  <!-- A malformed request is its sender's to hear of, and may hold a password. -->
  <logger name="org.springframework.web.servlet.mvc.support.DefaultHandlerExceptionResolver" level="ERROR"/>
  <logger name="org.springdoc" level="ERROR"/>
  <!-- A lost database is reported by the server, and not for each connection. -->
  <logger name="com.zaxxer.hikari" level="OFF"/>
  <logger name="org.flywaydb" level="ERROR"/>
  <logger name="org.glassfish.jersey" level="ERROR"/>
  <root level="WARN">
    <appender-ref ref="stderr"/>
  </root>
</configuration>

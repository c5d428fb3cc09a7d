<?xml version="1.0" encoding="UTF-8"?>
<!-- JSBML's own configuration would write jsbml.log into the module's folder. -->
<Configuration>
  <Appenders>
    <Console name="errors" target="SYSTEM_ERR"/>
  </Appenders>
  <Loggers>
    <Root level="warn">
      <AppenderRef ref="errors"/>
    </Root>
  </Loggers>
</Configuration>

<?xml version="1.0" encoding="UTF-8"?>
<!-- Eclipse and VS Code run the goal on each save. It writes nothing when nothing changed. -->
<lifecycleMappingMetadata>
  <pluginExecutions>
    <pluginExecution>
      <pluginExecutionFilter>
        <goals>
          <goal>styles</goal>
        </goals>
      </pluginExecutionFilter>
      <action>
        <execute>
          <runOnIncremental>true</runOnIncremental>
          <runOnConfiguration>true</runOnConfiguration>
        </execute>
      </action>
    </pluginExecution>
    <!-- An IDE compiles in its own time, so the classes may be incomplete when it would run this. -->
    <pluginExecution>
      <pluginExecutionFilter>
        <goals>
          <goal>check</goal>
        </goals>
      </pluginExecutionFilter>
      <action>
        <ignore/>
      </action>
    </pluginExecution>
  </pluginExecutions>
</lifecycleMappingMetadata>

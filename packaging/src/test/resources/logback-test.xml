<configuration>
  <!-- What matters here is what the child processes print, and a failing test shows that. -->
  <root level="OFF"/>
</configuration>

<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Programs start the application by this id, so it never changes. -->
  <extension id="org.camber.platform.command" point="org.eclipse.core.runtime.applications">
    <application><run class="org.camber.cli.application.CommandLineApplication"/></application>
  </extension>
</plugin>

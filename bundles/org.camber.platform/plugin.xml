<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="nature" name="Camber" point="org.eclipse.core.resources.natures">
    <runtime><run class="org.camber.platform.internal.Nature"/></runtime>
    <builder id="org.camber.platform.builder"/>
  </extension>
  <extension id="builder" name="Camber Models" point="org.eclipse.core.resources.builders">
    <builder hasNature="true"><run class="org.camber.platform.internal.Builder"/></builder>
  </extension>
  <extension id="problem" name="Camber Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <!-- The first survey after a start finds them again. -->
    <persistent value="false"/>
    <attribute name="column"/>
    <attribute name="start"/>
    <attribute name="length"/>
  </extension>
</plugin>

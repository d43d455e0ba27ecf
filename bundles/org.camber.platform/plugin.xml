<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="methods" name="Camber Fitting Methods" schema="schema/methods.exsd"/>
  <extension-point id="designs" name="Camber Kinds of Design" schema="schema/designs.exsd"/>
  <extension-point id="tableFormats" name="Camber Table Formats" schema="schema/tableFormats.exsd"/>
  <extension-point id="exporters" name="Camber Model Exporters" schema="schema/exporters.exsd"/>

  <extension id="nature" name="Camber" point="org.eclipse.core.resources.natures">
    <runtime><run class="org.camber.platform.projects.ProjectNature"/></runtime>
    <builder id="org.camber.platform.builder"/>
  </extension>
  <extension id="builder" name="Camber Models" point="org.eclipse.core.resources.builders">
    <builder hasNature="true"><run class="org.camber.platform.projects.ProjectBuilder"/></builder>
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

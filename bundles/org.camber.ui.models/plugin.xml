<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.camber.ui.models.editor" name="Camber Model Editor" extensions="fit" default="true"
        icon="platform:/plugin/org.camber.ui/icons/model.svg" class="org.camber.ui.models.internal.ModelEditor"/>
    <editor id="org.camber.ui.models.result" name="Camber Result" extensions="model" default="true"
        icon="platform:/plugin/org.camber.ui/icons/model.svg" class="org.camber.ui.models.internal.ResultEditor"/>
  </extension>
</plugin>

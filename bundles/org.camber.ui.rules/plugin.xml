<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.camber.ui.rules.editor" name="Camber Rule Editor" extensions="rules" default="true"
        icon="platform:/plugin/org.camber.ui/icons/rules.svg" class="org.camber.ui.rules.internal.RulesEditor"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.camber.ui.rules.complete" name="Complete" categoryId="org.camber.ui.commands"/>
    <command id="org.camber.ui.rules.otherPage" name="Switch Between Form and Text" categoryId="org.camber.ui.commands"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.camber.ui.rules.editing" name="Editing Camber Rules" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.camber.ui.rules.complete" sequence="CTRL+SPACE" contextId="org.camber.ui.rules.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.camber.ui.rules.otherPage" sequence="M1+T" contextId="org.camber.ui.rules.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:edit?after=additions">
      <command commandId="org.camber.ui.rules.complete" mnemonic="m"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.camber.ui.rules.otherPage" mnemonic="w"><visibleWhen checkEnabled="true"/></command>
    </menuContribution>
  </extension>
</plugin>

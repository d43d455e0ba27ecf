<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.camber.ui.internal.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.camber.ui.application" name="Camber">
      <property name="appName" value="Camber"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.camber.ui.start" name="Start" class="org.camber.ui.internal.StartPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.camber.ui.welcome" name="Welcome" class="org.camber.ui.internal.WelcomeView"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="File" mnemonic="F">
        <command commandId="org.eclipse.ui.file.exit"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>

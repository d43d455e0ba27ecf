<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="workbench" point="org.eclipse.core.runtime.applications">
    <application><run class="org.camber.ui.application.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.camber.ui.application.workbench" name="Camber">
      <property name="appName" value="Camber"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/common.css"/>
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.camber.ui.application.appearance" name="Appearance" class="org.camber.ui.application.AppearancePage"/>
  </extension>

  <!-- An activity that is never on hides what the IDE's bundles contribute. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.camber.ui.application.ide" name="Programmer's Tools">
      <enabledWhen><with variable="activeContexts"><equals value="never"/></with></enabledWhen>
    </activity>
    <!-- These are not in the product, but a plug-in or a test harness may bring them along. -->
    <activityPatternBinding activityId="org.camber.ui.application.ide" pattern="org\.eclipse\.ui\.(ide\.application|editors|workbench\.texteditor|navigator\.resources)/.*"/>
    <activityPatternBinding activityId="org.camber.ui.application.ide" pattern="org\.eclipse\.ui\.(ide|views)/.*(ActionSet|actionSet|Decorator|wizard|propertypages|BookmarkView|TaskList|ProblemView|AllMarkersView|PropertySheet|ContentOutline|WelcomeEditor|openLocalFile|showKeyAssist|importer).*"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.camber.ui.application.about" name="About Camber" categoryId="org.camber.ui.commands" defaultHandler="org.camber.ui.application.AboutDialog$Open"/>
    <command id="org.camber.ui.application.keyboardShortcuts" name="Keyboard Shortcuts" categoryId="org.camber.ui.commands" defaultHandler="org.camber.ui.application.KeysDialog$Open"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.camber.ui.application.keys" name="Camber" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.camber.ui.fit" sequence="F5" schemeId="org.camber.ui.application.keys"/>
    <key commandId="org.camber.ui.cancelFit" sequence="M2+F5" schemeId="org.camber.ui.application.keys"/>
    <key commandId="org.camber.ui.importTable" sequence="M1+I" schemeId="org.camber.ui.application.keys"/>
    <key commandId="org.camber.ui.openProject" sequence="M1+O" schemeId="org.camber.ui.application.keys"/>
    <key commandId="org.camber.ui.newModel" sequence="M1+N" schemeId="org.camber.ui.application.keys"/>
    <key commandId="org.eclipse.ui.edit.redo" sequence="M1+Y" schemeId="org.camber.ui.application.keys"/>
    <key commandId="org.eclipse.ui.views.showView" sequence="M1+1" schemeId="org.camber.ui.application.keys">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.camber.ui.explorer"/>
    </key>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=new.ext">
      <menu id="new" label="New" mnemonic="N">
        <command commandId="org.camber.ui.newTable" label="Table…" mnemonic="T"/>
        <command commandId="org.camber.ui.newRules" label="Rules" mnemonic="R"/>
        <command commandId="org.camber.ui.newModel" label="Model" mnemonic="M"/>
      </menu>
      <command commandId="org.camber.ui.importTable" label="Import Table…" mnemonic="I"/>
      <command commandId="org.camber.ui.planExperiment" label="Plan Experiment…" mnemonic="P"/>
      <command commandId="org.camber.ui.openProject" label="Open Project Folder…" mnemonic="O"/>
      <menu id="examples" label="Open Example" mnemonic="m">
        <command commandId="org.camber.ui.openExample" label="Glass Bending" mnemonic="G"><parameter name="example" value="GLASS_BENDING"/></command>
        <command commandId="org.camber.ui.openExample" label="Press Hardening" mnemonic="P"><parameter name="example" value="PRESS_HARDENING"/></command>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=import.ext">
      <command commandId="org.camber.ui.data.export" label="Export Table…" mnemonic="T"/>
      <command commandId="org.camber.ui.models.export" label="Export Model…" mnemonic="d"/>
      <command commandId="org.camber.ui.models.report" label="Export Report…" mnemonic="R"/>
    </menuContribution>
    <menuContribution locationURI="menu:edit?after=clipboard">
      <command commandId="org.eclipse.ui.edit.cut" mnemonic="t"/>
      <command commandId="org.eclipse.ui.edit.copy" mnemonic="C"/>
      <command commandId="org.eclipse.ui.edit.paste" mnemonic="P"/>
      <command commandId="org.eclipse.ui.edit.delete" mnemonic="D"/>
      <command commandId="org.eclipse.ui.edit.selectAll" mnemonic="A"/>
      <separator name="more" visible="true"/>
      <command commandId="org.eclipse.ui.edit.findReplace" label="Filter Rows" mnemonic="F"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.eclipse.ui.edit.rename" label="Rename…" mnemonic="n"><visibleWhen checkEnabled="true"/></command>
      <separator name="additions"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?before=window">
      <menu id="org.camber.ui.model" label="Model" mnemonic="M">
        <command commandId="org.camber.ui.fit" mnemonic="F"/>
        <command commandId="org.camber.ui.cancelFit" mnemonic="C"/>
        <separator name="more" visible="true"/>
        <command commandId="org.camber.ui.models.showEffects" mnemonic="W"/>
        <command commandId="org.camber.ui.models.compare" mnemonic="M"/>
        <command commandId="org.camber.ui.models.optimise" label="Optimise, and Plan Next Runs" mnemonic="O"/>
        <separator name="additions"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:window?after=perspectives">
      <command commandId="org.eclipse.ui.perspectives.showPerspective" label="Start" mnemonic="S" icon="platform:/plugin/org.camber.ui/icons/start.svg">
        <parameter name="org.eclipse.ui.perspectives.showPerspective.perspectiveId" value="org.camber.ui.start"/>
      </command>
      <command commandId="org.eclipse.ui.perspectives.showPerspective" label="Data" mnemonic="D" icon="platform:/plugin/org.camber.ui/icons/table.svg">
        <parameter name="org.eclipse.ui.perspectives.showPerspective.perspectiveId" value="org.camber.ui.data"/>
      </command>
      <command commandId="org.eclipse.ui.perspectives.showPerspective" label="Rules" mnemonic="u" icon="platform:/plugin/org.camber.ui/icons/rules.svg">
        <parameter name="org.eclipse.ui.perspectives.showPerspective.perspectiveId" value="org.camber.ui.rules"/>
      </command>
      <command commandId="org.eclipse.ui.perspectives.showPerspective" label="Effects" mnemonic="E" icon="platform:/plugin/org.camber.ui/icons/effects.svg">
        <parameter name="org.eclipse.ui.perspectives.showPerspective.perspectiveId" value="org.camber.ui.effects"/>
      </command>
      <command commandId="org.eclipse.ui.perspectives.showPerspective" label="Modelling" mnemonic="M" icon="platform:/plugin/org.camber.ui/icons/model.svg">
        <parameter name="org.eclipse.ui.perspectives.showPerspective.perspectiveId" value="org.camber.ui.modelling"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:window?after=views">
      <menu id="org.camber.ui.application.views" label="Show View" mnemonic="V">
        <dynamic id="org.camber.ui.application.viewList" class="org.camber.ui.application.ViewList"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=about">
      <command commandId="org.camber.ui.application.keyboardShortcuts" mnemonic="K"/>
      <command commandId="org.camber.ui.application.about" mnemonic="A"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.camber.ui.application.tools" label="Camber">
        <command commandId="org.eclipse.ui.file.save"/>
        <command id="org.camber.ui.application.undo" commandId="org.eclipse.ui.edit.undo"/>
        <command id="org.camber.ui.application.redo" commandId="org.eclipse.ui.edit.redo"/>
        <separator name="work" visible="true"/>
        <command commandId="org.camber.ui.planExperiment" label="Plan" mode="FORCE_TEXT"/>
        <command commandId="org.camber.ui.importTable" label="Import" mode="FORCE_TEXT"/>
        <command commandId="org.camber.ui.newModel" mode="FORCE_TEXT"/>
        <command commandId="org.camber.ui.fit" mode="FORCE_TEXT"/>
        <command commandId="org.camber.ui.models.optimise" mode="FORCE_TEXT"/>
        <separator name="additions"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>

<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.camber.ui.start" name="Start" icon="icons/start.svg" class="org.camber.ui.Perspective$Start"/>
    <perspective id="org.camber.ui.data" name="Data" icon="icons/table.svg" class="org.camber.ui.Perspective$Data"/>
    <perspective id="org.camber.ui.rules" name="Rules" icon="icons/rules.svg" class="org.camber.ui.Perspective$Rules"/>
    <perspective id="org.camber.ui.effects" name="Effects" icon="icons/effects.svg" class="org.camber.ui.Perspective$Effects"/>
    <perspective id="org.camber.ui.modelling" name="Modelling" icon="icons/model.svg" class="org.camber.ui.Perspective$Modelling"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.camber.ui.text" name="Camber Text Editor" icon="icons/note.svg" class="org.camber.ui.editing.PlainTextEditor"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.camber.ui.views" name="Camber"/>
    <view id="org.camber.ui.welcome" name="Welcome" icon="icons/start.svg" category="org.camber.ui.views" class="org.camber.ui.WelcomeView"/>
    <view id="org.camber.ui.explorer" name="Project Explorer" icon="icons/project.svg" category="org.camber.ui.views" class="org.camber.ui.explorer.Explorer"/>
    <view id="org.camber.ui.problems" name="Problems" icon="icons/problems.svg" category="org.camber.ui.views" class="org.camber.ui.explorer.ProblemsView"/>
  </extension>

  <extension point="org.eclipse.ui.navigator.viewer">
    <viewer viewerId="org.camber.ui.explorer">
      <popupMenu id="org.camber.ui.explorer.menu" allowsPlatformContributions="true">
        <insertionPoint name="camber"/>
        <insertionPoint name="additions" separator="true"/>
      </popupMenu>
    </viewer>
    <viewerContentBinding viewerId="org.camber.ui.explorer">
      <includes><contentExtension pattern="org.camber.ui.explorer.files" isRoot="true"/></includes>
    </viewerContentBinding>
  </extension>
  <extension point="org.eclipse.ui.navigator.navigatorContent">
    <navigatorContent id="org.camber.ui.explorer.files" name="Camber Projects" activeByDefault="true"
        contentProvider="org.eclipse.ui.model.WorkbenchContentProvider" labelProvider="org.eclipse.ui.model.WorkbenchLabelProvider">
      <enablement><instanceof value="org.eclipse.core.resources.IResource"/></enablement>
    </navigatorContent>
  </extension>
  <extension point="org.eclipse.ui.decorators">
    <decorator id="org.camber.ui.marks" label="Camber Models" lightweight="true" state="true" class="org.camber.ui.explorer.ExplorerDecorator">
      <description>Marks each model as proved, stale or failed.</description>
      <enablement><objectClass name="org.eclipse.core.resources.IFile"/></enablement>
    </decorator>
  </extension>
  <extension point="org.eclipse.ui.ide.markerSupport">
    <markerField id="org.camber.ui.description" name="Description" class="org.camber.ui.explorer.ProblemsView$Description"/>
    <markerField id="org.camber.ui.file" name="File" class="org.camber.ui.explorer.ProblemsView$File"/>
    <markerContentGenerator id="org.camber.ui.problemsContent" name="Camber Problems">
      <markerFieldReference id="org.camber.ui.description" visible="true"/>
      <markerFieldReference id="org.camber.ui.file" visible="true"/>
      <markerFieldReference id="org.eclipse.ui.ide.locationField" visible="true"/>
      
      <markerTypeReference id="org.camber.platform.problem"/>
    </markerContentGenerator>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.camber.ui.models" name="Models" class="org.camber.ui.ModelsPage"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.camber.ui.commands" name="Camber"/>
    <command id="org.camber.ui.importTable" name="Import Table" categoryId="org.camber.ui.commands"/>
    <command id="org.camber.ui.newTable" name="New Table" categoryId="org.camber.ui.commands"/>
    <command id="org.camber.ui.planExperiment" name="Plan Experiment" categoryId="org.camber.ui.commands"/>
    <command id="org.camber.ui.newRules" name="New Rules" categoryId="org.camber.ui.commands" defaultHandler="org.camber.ui.explorer.NewFiles$NewRules"/>
    <command id="org.camber.ui.newModel" name="New Model" categoryId="org.camber.ui.commands" defaultHandler="org.camber.ui.explorer.NewFiles$NewModel"/>
    <command id="org.camber.ui.openProject" name="Open Project Folder" categoryId="org.camber.ui.commands" defaultHandler="org.camber.ui.WorkspaceSession$OpenProject"/>
    <command id="org.camber.ui.openExample" name="Open Example" categoryId="org.camber.ui.commands" defaultHandler="org.camber.ui.ExampleProject$Open">
      <commandParameter id="example" name="Example" optional="false"/>
    </command>
    <command id="org.camber.ui.fit" name="Fit" categoryId="org.camber.ui.commands" defaultHandler="org.camber.ui.explorer.FitHandlers$Fit"/>
    <command id="org.camber.ui.cancelFit" name="Cancel Fits" categoryId="org.camber.ui.commands" defaultHandler="org.camber.ui.explorer.FitHandlers$Cancel"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.camber.ui.importTable" icon="icons/import.svg"/>
    <image commandId="org.camber.ui.newTable" icon="icons/table.svg"/>
    <image commandId="org.camber.ui.planExperiment" icon="icons/design.svg"/>
    <image commandId="org.camber.ui.newRules" icon="icons/rules.svg"/>
    <image commandId="org.camber.ui.newModel" icon="icons/model.svg"/>
    <image commandId="org.camber.ui.openProject" icon="icons/project.svg"/>
    <image commandId="org.camber.ui.fit" icon="icons/fit.svg"/>
    <image commandId="org.camber.ui.cancelFit" icon="icons/stop.svg"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.camber.ui.explorer.menu?after=camber">
      <command commandId="org.camber.ui.fit"/>
      <separator name="new" visible="true"/>
      <command commandId="org.camber.ui.importTable" label="Import Table…"/>
      <command commandId="org.camber.ui.newTable" label="New Table…"/>
      <command commandId="org.camber.ui.newRules"/>
      <command commandId="org.camber.ui.newModel"/>
      <separator name="files" visible="true"/>
      <command commandId="org.eclipse.ui.edit.rename" label="Rename…"/>
      <command commandId="org.eclipse.ui.edit.delete" label="Delete…">
        <visibleWhen><iterate ifEmpty="false"><not><instanceof value="org.eclipse.core.resources.IProject"/></not></iterate></visibleWhen>
      </command>
      <command commandId="org.eclipse.ui.edit.delete" label="Close Project…">
        <visibleWhen><iterate operator="or" ifEmpty="false"><instanceof value="org.eclipse.core.resources.IProject"/></iterate></visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>

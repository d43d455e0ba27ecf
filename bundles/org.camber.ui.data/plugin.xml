<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.camber.ui.data.editor" name="Camber Table Editor" extensions="csv,tsv,xlsx,xls,ods" default="true"
        icon="platform:/plugin/org.camber.ui/icons/table.svg" class="org.camber.ui.data.internal.editor.TableEditor"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.camber.ui.data.column" name="Column" category="org.camber.ui.views"
        icon="platform:/plugin/org.camber.ui/icons/column.svg" class="org.camber.ui.data.internal.views.ColumnView"/>
    <view id="org.camber.ui.data.charts" name="Data Charts" category="org.camber.ui.views"
        icon="platform:/plugin/org.camber.ui/icons/scatter.svg" class="org.camber.ui.data.internal.views.DataChartsView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.camber.ui.data">
      <view id="org.camber.ui.data.column" relative="org.eclipse.ui.editorss" relationship="right" ratio="0.78"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.camber.ui.importTable" class="org.camber.ui.data.internal.wizards.ImportWizard$Open"/>
    <handler commandId="org.camber.ui.planExperiment" class="org.camber.ui.data.internal.design.DesignWizard$Open"/>
    <handler commandId="org.camber.ui.data.export" class="org.camber.ui.data.internal.editor.ExportTableHandler">
      <activeWhen><with variable="activeEditorId"><equals value="org.camber.ui.data.editor"/></with></activeWhen>
    </handler>
    <handler commandId="org.camber.ui.newTable" class="org.camber.ui.data.internal.wizards.NewTableWizard$Open"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.camber.ui.data.export" name="Export Table" categoryId="org.camber.ui.commands"/>
    <command id="org.camber.ui.data.insertRows" name="Insert Rows" categoryId="org.camber.ui.commands"/>
    <command id="org.camber.ui.data.deleteRows" name="Delete Rows" categoryId="org.camber.ui.commands"/>
    <command id="org.camber.ui.data.exclude" name="Exclude or Include Runs" categoryId="org.camber.ui.commands"/>
    <command id="org.camber.ui.data.insertColumnLeft" name="Insert Column to the Left" categoryId="org.camber.ui.commands"/>
    <command id="org.camber.ui.data.insertColumnRight" name="Insert Column to the Right" categoryId="org.camber.ui.commands"/>
    <command id="org.camber.ui.data.deleteColumns" name="Delete Columns" categoryId="org.camber.ui.commands"/>
    <command id="org.camber.ui.data.describeColumn" name="Name, Unit and Role" categoryId="org.camber.ui.commands"/>
    <command id="org.camber.ui.data.describeRegion" name="Mixture and Limits" categoryId="org.camber.ui.commands"/>
    <command id="org.camber.ui.data.role.input" name="Use as Input" categoryId="org.camber.ui.commands"/>
    <command id="org.camber.ui.data.role.response" name="Use as Response" categoryId="org.camber.ui.commands"/>
    <command id="org.camber.ui.data.role.block" name="Use as Block: Runs of One Day or Batch" categoryId="org.camber.ui.commands"/>
    <command id="org.camber.ui.data.role.whole_plot" name="Use as Whole Plot: Runs of One Set-up" categoryId="org.camber.ui.commands"/>
    <command id="org.camber.ui.data.role.unused" name="Do Not Use" categoryId="org.camber.ui.commands"/>
    <command id="org.camber.ui.data.sortUp" name="Sort Ascending" categoryId="org.camber.ui.commands"/>
    <command id="org.camber.ui.data.sortDown" name="Sort Descending" categoryId="org.camber.ui.commands"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.camber.ui.data.table" name="Editing a Camber Table" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.camber.ui.data.insertRows" sequence="M1+M2+I" contextId="org.camber.ui.data.table" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.camber.ui.data.deleteRows" sequence="M1+M2+D" contextId="org.camber.ui.data.table" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.camber.ui.data.exclude" sequence="M1+E" contextId="org.camber.ui.data.table" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.camber.ui.data.describeColumn" sequence="M3+CR" contextId="org.camber.ui.data.table" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.camber.ui.data.cells" label="Table" mnemonic="T">
        <visibleWhen><with variable="activeEditorId"><equals value="org.camber.ui.data.editor"/></with></visibleWhen>
      </menu>
    </menuContribution>
    <!-- The Table menu, and under the same id the grid's own. -->
    <menuContribution locationURI="menu:org.camber.ui.data.cells">
      <command commandId="org.camber.ui.data.exclude" mnemonic="E"/>
      <command commandId="org.camber.ui.data.insertRows" mnemonic="I"/>
      <command commandId="org.camber.ui.data.deleteRows" mnemonic="D"/>
      <separator name="roles" visible="true"/>
      <command commandId="org.camber.ui.data.describeColumn" label="Name, Unit and Role…" mnemonic="N"/>
      <command commandId="org.camber.ui.data.role.input" mnemonic="p"/>
      <command commandId="org.camber.ui.data.role.response" mnemonic="R"/>
      <command commandId="org.camber.ui.data.role.block" mnemonic="B"/>
      <command commandId="org.camber.ui.data.role.whole_plot" mnemonic="W"/>
      <command commandId="org.camber.ui.data.role.unused" mnemonic="U"/>
      <command commandId="org.camber.ui.data.describeRegion" label="Mixture and Limits…" mnemonic="M"/>
      <separator name="columns" visible="true"/>
      <command commandId="org.camber.ui.data.insertColumnLeft" label="Insert Column to the Left…" mnemonic="L"/>
      <command commandId="org.camber.ui.data.insertColumnRight" label="Insert Column to the Right…" mnemonic="g"/>
      <command commandId="org.camber.ui.data.deleteColumns" mnemonic="C"/>
      <separator name="order" visible="true"/>
      <command commandId="org.camber.ui.data.sortUp" mnemonic="A"/>
      <command commandId="org.camber.ui.data.sortDown" mnemonic="S"/>
    </menuContribution>
    
  </extension>
</plugin>

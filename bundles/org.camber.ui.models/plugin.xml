<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.camber.ui.models.editor" name="Camber Model Editor" extensions="fit" default="true"
        icon="platform:/plugin/org.camber.ui/icons/model.svg" class="org.camber.ui.models.internal.ModelEditor"/>
    <editor id="org.camber.ui.models.goals" name="Camber Goals Editor" extensions="goals" default="true"
        icon="platform:/plugin/org.camber.ui/icons/goals.svg" class="org.camber.ui.models.internal.goals.GoalsEditor"/>
    <editor id="org.camber.ui.models.result" name="Camber Result" extensions="model" default="true"
        icon="platform:/plugin/org.camber.ui/icons/model.svg" class="org.camber.ui.models.internal.ResultEditor"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.camber.ui.models.profiler" name="Profiler" category="org.camber.ui.views"
        icon="platform:/plugin/org.camber.ui/icons/profiler.svg" class="org.camber.ui.models.internal.views.ProfilerView"/>
    <view id="org.camber.ui.models.curve" name="Curve" category="org.camber.ui.views"
        icon="platform:/plugin/org.camber.ui/icons/curve.svg" class="org.camber.ui.models.internal.views.CurveView"/>
    <view id="org.camber.ui.models.contour" name="Contour" category="org.camber.ui.views"
        icon="platform:/plugin/org.camber.ui/icons/contour.svg" class="org.camber.ui.models.internal.views.ContourView"/>
    <view id="org.camber.ui.models.surface" name="Surface" category="org.camber.ui.views"
        icon="platform:/plugin/org.camber.ui/icons/surface.svg" class="org.camber.ui.models.internal.views.SurfaceView"/>
    <view id="org.camber.ui.models.ruleMap" name="Rule Map" category="org.camber.ui.views"
        icon="platform:/plugin/org.camber.ui/icons/rules.svg" class="org.camber.ui.models.internal.views.RuleMapView"/>
    <view id="org.camber.ui.models.diagnostics" name="Diagnostics" category="org.camber.ui.views"
        icon="platform:/plugin/org.camber.ui/icons/diagnostics.svg" class="org.camber.ui.models.internal.views.DiagnosticsView"/>
    <view id="org.camber.ui.models.effects" name="Effects" category="org.camber.ui.views"
        icon="platform:/plugin/org.camber.ui/icons/effects.svg" class="org.camber.ui.models.internal.effects.EffectsView"/>
    <view id="org.camber.ui.models.comparison" name="Comparison" category="org.camber.ui.views"
        icon="platform:/plugin/org.camber.ui/icons/compare.svg" class="org.camber.ui.models.internal.views.ComparisonView"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.camber.ui.models.showEffects" name="Which Inputs Matter?" description="Effects, with Pareto and half-normal charts" categoryId="org.camber.ui.commands" defaultHandler="org.camber.ui.models.internal.effects.EffectsView$Show"/>
    <command id="org.camber.ui.models.compare" name="Compare Methods" categoryId="org.camber.ui.commands" defaultHandler="org.camber.ui.models.internal.views.ComparisonView$Compare"/>
    <command id="org.camber.ui.models.optimise" name="Optimise" description="Best settings, process window and next runs" categoryId="org.camber.ui.commands" defaultHandler="org.camber.ui.models.internal.goals.GoalsEditor$Open"/>
    <command id="org.camber.ui.models.export" name="Export Model" categoryId="org.camber.ui.commands" defaultHandler="org.camber.ui.models.internal.ExportModelHandler"/>
    <command id="org.camber.ui.models.report" name="Export Report" categoryId="org.camber.ui.commands" defaultHandler="org.camber.ui.models.internal.ReportHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.camber.ui.models.showEffects" icon="platform:/plugin/org.camber.ui/icons/effects.svg"/>
    <image commandId="org.camber.ui.models.compare" icon="platform:/plugin/org.camber.ui/icons/compare.svg"/>
    <image commandId="org.camber.ui.models.optimise" icon="platform:/plugin/org.camber.ui/icons/goals.svg"/>
    <image commandId="org.camber.ui.models.report" icon="platform:/plugin/org.camber.ui/icons/report.svg"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.camber.ui.explorer.menu?after=additions">
      <command commandId="org.camber.ui.models.showEffects"/>
      <command commandId="org.camber.ui.models.optimise"/>
      <command commandId="org.camber.ui.models.report" label="Export Report…"/>
    </menuContribution>
  </extension>
</plugin>

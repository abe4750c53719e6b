namespace MonoUi.Controllers.Modules;

/// <summary>How a graphic driver chooses its writes: the option <c>planner</c>.</summary>
/// <example><code>var module = ModuleCatalog.Ks0108 with { Planner = PlannerMode.Plain };</code></example>
public enum PlannerMode
{
    /// <summary>The least bus time, using the controller's <see cref="Controller.Tricks"/>.</summary>
    Fast,

    /// <summary>Only the changed runs, in place, for a clone that lacks a trick. Unchanged dots are never disturbed.</summary>
    Plain,
}

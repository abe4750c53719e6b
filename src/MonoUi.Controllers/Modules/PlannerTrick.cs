namespace MonoUi.Controllers.Modules;

/// <summary>A feature of a chip that the fast planner relies on and <see cref="PlannerMode.Plain"/> does without.</summary>
/// <param name="Name">What the test card calls it, in at most 14 letters, such as <c>start line</c>.</param>
/// <param name="UsedFor">The change of picture that makes the planner use it.</param>
/// <example><code>var trick = new PlannerTrick("start line", PictureChange.Scroll);</code></example>
public sealed record PlannerTrick(string Name, PictureChange UsedFor);

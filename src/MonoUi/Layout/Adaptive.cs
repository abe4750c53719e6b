using MonoUi.Graphics;
using MonoUi.Widgets;

namespace MonoUi.Layout;

/// <summary>Shows the first of its alternatives that suits the panel, or nothing when none does.</summary>
public sealed class Adaptive : Widget
{
    private readonly Alternative[] _alternatives;

    /// <summary>
    /// Creates a choice, such as <c>new Adaptive(new(wide, panel => panel.Size.Width >= 240), new(narrow))</c>.
    /// </summary>
    public Adaptive(params ReadOnlySpan<Alternative> alternatives)
    {
        _alternatives = alternatives.ToArray();
        foreach (var alternative in alternatives)
        {
            AddChild(alternative.Content);
        }
    }

    /// <summary>Takes the alternatives as an array, so that C# 12 can list them too.</summary>
    public Adaptive(params Alternative[] alternatives)
        : this(new ReadOnlySpan<Alternative>(alternatives))
    {
    }

    /// <inheritdoc/>
    protected override Axes Growth => GrowthOfChildren;

    /// <inheritdoc/>
    protected override void OnAttached()
    {
        var chosen = Array.Find(_alternatives, alternative => alternative.When?.Invoke(Panel) ?? true);
        foreach (var child in Children)
        {
            child.IsPassedOver = child != chosen?.Content;
        }
    }

    /// <inheritdoc/>
    protected override Size Measure(Size available) => MeasureLayered(available);
}

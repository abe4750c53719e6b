using MonoUi.Screens.Building;
using MonoUi.Widgets;

namespace MonoUi.Screens.Kinds;

/// <summary>Widgets that take input.</summary>
internal static class ControlKinds
{
    public static Field[] ButtonFields { get; } = [CommonFields.Label, CommonFields.Confirm, .. Actions.Fields];

    public static Kind<Widget>[] All { get; } =
    [
        new("button", "Runs an action on enter.", ButtonFields, BuildButton),
        new(
            "checkbox",
            "A switch that enter flips.",
            [CommonFields.Bind, CommonFields.Label],
            spec => new Checkbox(spec.Template("label") ?? "", spec.Bound<bool>("bind"))),
        new(
            "slider",
            "A number on a track; 0 to 100 unless told otherwise.",
            [
                CommonFields.Bind, CommonFields.Label, CommonFields.LiveMin, CommonFields.LiveMax, CommonFields.Step,
                CommonFields.Unit, CommonFields.Live,
            ],
            BuildSlider),
    ];

    public static Button BuildButton(Spec spec) =>
        new(spec.RequiredTemplate("label"), spec.Scope.Actions.Read(spec, spec.Text("label")))
        {
            Confirm = spec.Template("confirm"),
        };

    private static Slider BuildSlider(Spec spec)
    {
        var (minimum, maximum, liveMinimum, liveMaximum) = spec.LiveRange(0, 100);
        var (value, step) = CommonFields.ReadNumber(spec, minimum, maximum);
        return new Slider(spec.Template("label") ?? "", value)
        {
            Minimum = minimum,
            Maximum = maximum,
            LiveMinimum = liveMinimum,
            LiveMaximum = liveMaximum,
            Live = spec.Switch("live") ?? false,
            Step = step,
            Unit = spec.Text("unit") ?? "",
        };
    }
}

using MonoUi.Common.Yaml;
using MonoUi.Graphics;
using MonoUi.Screens.Building;
using MonoUi.Symbols;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Screens.Kinds;

/// <summary>Widgets that show something and take no input.</summary>
internal static class DisplayKinds
{
    public static Kind<Widget>[] All { get; } =
    [
        new(
            "label",
            "Text of one or more lines.",
            [
                new("text", FieldType.Text, "What it says; {name:format} shows a value."),
                CommonFields.Font,
                new("overflow", FieldType.Choice<TextOverflow>(), "What happens to a line that is too long."),
                new("shade", FieldType.Choice<Shade>(), "Its shade on gray panels."),
            ],
            spec => new Label(spec.Template("text") ?? "")
            {
                Font = spec.Font("font"),
                Overflow = spec.Choice<TextOverflow>("overflow") ?? default,
                Shade = spec.Choice<Shade>("shade") ?? Shade.On,
            }),
        new(
            "big-number",
            "A reading in the largest numerals that fit.",
            [new("text", FieldType.Text, "The number, such as \"{volts:0.00}\"."), CommonFields.Unit, CommonFields.Font],
            spec => new BigNumber(spec.RequiredTemplate("text")) { Unit = spec.Text("unit") ?? "", Font = spec.Font("font") }),
        new(
            "progress|progress-bar",
            "A bar that fills from left to right; 0 to 100 unless told otherwise.",
            [new("bind|value", FieldType.Reading, "A value's name, or a number."), CommonFields.LiveMin, CommonFields.LiveMax],
            BuildProgress),
        new(
            "icon|icon-view",
            "A built-in icon.",
            [
                new("name|icon", FieldType.Icon, "Which icon."),
                new("bind", FieldType.Name, "A text value that names the icon; 'name' shows while it names none."),
                new("large", FieldType.Switch, "16x16 dots rather than 8x8."),
            ],
            BuildIcon),
        new("spinner", "Shows that something is under way.", [], _ => new Spinner()),
        new("separator", "A line between siblings.", [], _ => new Separator()),
        new("spacer", "Blank room that pushes its siblings apart.", [], _ => new Spacer()),
    ];

    private static ProgressBar BuildProgress(Spec spec)
    {
        var (minimum, maximum, liveMinimum, liveMaximum) = spec.LiveRange(0, 100);
        return new ProgressBar(spec.Reading("bind"))
        {
            Minimum = minimum,
            Maximum = maximum,
            LiveMinimum = liveMinimum,
            LiveMaximum = liveMaximum,
        };
    }

    private static IconView BuildIcon(Spec spec)
    {
        var (icon, isLarge) = (spec.Icon("name"), spec.Switch("large") ?? false);
        if (spec["bind"] is null)
        {
            return new IconView(icon ?? throw spec.Error("The icon needs 'name' or 'bind'.")) { Large = isLarge };
        }

        var name = spec.Bound<string>("bind");
        var shown = Value.Compute(
            () => Icons.All.FirstOrDefault(known => YamlNames.Match(known.Name, name.Current)) ?? icon ?? Icons.Question, name);
        return new IconView(shown) { Large = isLarge };
    }
}

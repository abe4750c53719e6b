using System.Net;
using MonoUi.Common;
using MonoUi.Menus;
using MonoUi.Screens.Building;
using MonoUi.Values;
using static MonoUi.Screens.Kinds.CommonFields;

namespace MonoUi.Screens.Kinds;

/// <summary>Every kind of menu item.</summary>
internal static class ItemFamily
{
    private const int MostPinDigits = 12;

    private static readonly Field Format = new("format", FieldType.Text, "How it is written.");
    private static readonly Field Acceleration = new("acceleration", FieldType.Whole, "The most steps that one quick key takes.");

    private static readonly Field Choices = new(
        "choices|options", FieldType.AnyOf(FieldType.Texts, FieldType.Name), "The choices in order, or the name of a list.");

    public static Family<MenuItem> Create() => new(
        "menu item",
        [
            new(
                "label|label-item",
                "A row that only shows something.",
                [Label, Detail],
                spec => new LabelItem(LabelOf(spec), spec.Template("detail"))),
            new("action|action-item", "A row that runs an action.", [Label, Detail, Confirm, .. Actions.Fields], BuildAction),
            new(
                "toggle|toggle-item",
                "A row with a switch.",
                [Label, Bind],
                spec => new ToggleItem(LabelOf(spec), spec.Bound<bool>("bind"))),
            new(
                "number|number-item",
                "A row with a number.",
                [Label, Bind, LiveMin, LiveMax, Step, Unit, Format, Acceleration, Live],
                BuildNumber),
            new(
                "choice|choice-item",
                "A row with one of a few choices.",
                [Label, Bind, Choices, Live],
                ChoiceKind.Build),
            new(
                "text|text-item",
                "A row with text to edit.",
                [
                    Label,
                    Bind,
                    new("max-length", FieldType.Whole, "The most characters; 16 by default."),
                    new("alphabet", FieldType.Text, "The characters on offer."),
                    new("keyboard", FieldType.Switch, "Enters it on a keyboard, or a wheel of groups, with all of ASCII."),
                    new("masked|mask", FieldType.Switch, "Shows stars, as for a password, and enters it on the keyboard."),
                    Live,
                ],
                BuildText),
            new(
                "time|time-item",
                "A row with a time of day.",
                [Label, Bind, Format, Live],
                BuildTime),
            new(
                "date|date-item",
                "A row with a date.",
                [Label, Bind, Format, Live],
                BuildDate),
            new(
                "address|address-item|ip",
                "A row with an IPv4 address.",
                [Label, Bind, Live],
                spec => new AddressItem(LabelOf(spec), spec.Bound<IPAddress>("bind")) { Live = IsLive(spec) }),
            new(
                "pin|pin-item",
                "A row for entering a PIN.",
                [Label, Bind, new("digits", FieldType.Whole, "How many digits; 4 by default.")],
                BuildPin),
            new(
                "submenu",
                "A row that opens another list.",
                [Label, Detail, new("pin", FieldType.Name, "A value with the digits that open it."), .. MenuRows.Fields],
                BuildSubmenu),
        ],
        [new("icon", FieldType.Icon, "A picture before the label."), Visible, Enabled],
        Finish);

    private static void Finish(MenuItem item, Spec spec)
    {
        item.Icon = spec.Icon("icon");
        item.Visible = spec.Condition("visible");
        item.Enabled = spec.Condition("enabled");
    }

    private static LiveText LabelOf(Spec spec) => spec.Template("label") ?? "";

    private static bool IsLive(Spec spec) => spec.Switch("live") ?? false;

    private static ActionItem BuildAction(Spec spec) =>
        new(spec.RequiredTemplate("label"), spec.Scope.Actions.Read(spec, spec.Text("label")))
        {
            Detail = spec.Template("detail") ?? "",
            Confirm = spec.Template("confirm"),
        };

    // An item checks its format as it joins a menu. A trial one makes that happen here, where the error gets the item's line.
    private static MenuItem Checked(Func<MenuItem> build)
    {
        _ = new Menu(build());
        return build();
    }

    private static MenuItem BuildNumber(Spec spec)
    {
        var (minimum, maximum, liveMinimum, liveMaximum) = spec.LiveRange(double.NegativeInfinity, double.PositiveInfinity);
        var (value, step) = ReadNumber(spec, minimum, maximum);
        if (spec["format"] is { } format)
        {
            Templates.ThrowIfForeign(format.AsText(), format);
        }

        return Checked(() => new NumberItem(LabelOf(spec), value)
        {
            Minimum = minimum,
            Maximum = maximum,
            LiveMinimum = liveMinimum,
            LiveMaximum = liveMaximum,
            Live = IsLive(spec),
            Step = step,
            Unit = spec.Text("unit") ?? "",
            Format = spec.Text("format"),
            Acceleration = spec.Whole("acceleration", 1, 1_000_000) ?? 1,
        });
    }

    private static TextItem BuildText(Spec spec) => new(LabelOf(spec), spec.Bound<string>("bind"))
    {
        MaxLength = spec.Whole("max-length", 1, 1000) ?? 16,
        Alphabet = spec.Text("alphabet") is ""
            ? throw spec.Required("alphabet").Error("The alphabet needs at least one character.")
            : spec.Text("alphabet"),
        Keyboard = spec.Switch("keyboard") ?? false,
        Masked = spec.Switch("masked") ?? false,
        Live = IsLive(spec),
    };

    private static MenuItem BuildTime(Spec spec) => Checked(() => new TimeItem(LabelOf(spec), spec.Bound<TimeOnly>("bind"))
    {
        Format = spec.Text("format") ?? "HH:mm",
        Live = IsLive(spec),
    });

    private static MenuItem BuildDate(Spec spec) => Checked(() => spec.Text("format") is { } format
        ? new DateItem(LabelOf(spec), spec.Bound<DateOnly>("bind")) { Format = format, Live = IsLive(spec) }
        : new DateItem(LabelOf(spec), spec.Bound<DateOnly>("bind")) { Live = IsLive(spec) });

    private static PinItem BuildPin(Spec spec) =>
        new(LabelOf(spec), BindPin(spec, "bind")) { Digits = spec.Whole("digits", 1, MostPinDigits) ?? 4 };

    // Any other PIN could never be entered, and would lock its submenu for good.
    private static Value<string> BindPin(Spec spec, string key)
    {
        static bool CanBeEntered(string pin) => pin.Length <= MostPinDigits && pin.All(char.IsAsciiDigit);

        var pin = spec.Bound<string>(key);
        spec.Scope.Values.Limit(pin, CanBeEntered);
        return CanBeEntered(pin.Current) || spec.Scope.Values.IsSettled
            ? pin
            : throw spec.Required(key).Error($"The PIN {Spelling.Quote(pin.Current)} must be up to {MostPinDigits} digits.");
    }

    private static Submenu BuildSubmenu(Spec spec)
    {
        var (label, detail) = (LabelOf(spec), spec.Template("detail") ?? "");
        var pin = spec["pin"] is null ? null : BindPin(spec, "pin");
        return MenuRows.Read(spec) switch
        {
            ({ } source, _) => new Submenu(label, source) { Detail = detail, Pin = pin },
            (_, { } list) => new Submenu(label, list) { Detail = detail, Pin = pin },
            _ => new Submenu(label, spec.Items("items")) { Detail = detail, Pin = pin },
        };
    }
}

using MonoUi.Screens.Building;

namespace MonoUi.Screens.Kinds;

/// <summary>The <c>sleep</c> of a file.</summary>
internal static class SleepKind
{
    private const double UsualDimLevel = 0.2;

    private static readonly Field[] DimFields =
    [
        new("after", FieldType.Duration, "How long after the last key the backlight dims."),
        new("level", FieldType.Number, "The share of its brightness that is left, from 0 to 1; 0.2 by default."),
    ];

    private static readonly Field[] SaverFields =
    [
        new("after", FieldType.Duration, "How long after the last key it takes the panel."),
        new("screen|content", FieldType.Widget, "What it shows."),
    ];

    public static Field[] Fields { get; } =
    [
        new("after", FieldType.Duration, "How long after the last key the panel switches off, such as 30s."),
        new("dim", FieldType.AnyOf(FieldType.Duration, FieldType.Group(DimFields)), "When the backlight dims before that."),
        new("saver|screen-saver", FieldType.Group(SaverFields), "When a screen saver shows before that."),
        new("stay-awake", FieldType.Condition, "Holds the panel awake while the condition holds."),
        new("asleep", FieldType.Name, "A switch that is set, as an edit, while the panel is off."),
    ];

    public static SleepOptions Build(Spec spec)
    {
        var dim = spec["dim"] is { } dimNode ? spec.Group("dim", dimNode, DimFields) : null;
        var saver = spec["saver"] is { } saverNode ? spec.Group("saver", saverNode, SaverFields) : null;
        var off = spec["after"] is null && (dim ?? saver) is not null ? Timeout.InfiniteTimeSpan : ReadDelay(spec, null);
        if (spec["asleep"] is not null)
        {
            var isAsleep = spec.Bound<bool>("asleep");
            spec.Scope.Stage.Starters.Add(ui => ui.SleepStateChanged += state =>
            {
                if (isAsleep.Current != (state == SleepState.Asleep))
                {
                    ui.Edit(isAsleep, state == SleepState.Asleep ? "true" : "false");
                }
            });
        }

        return new SleepOptions(off)
        {
            Dim = dim is null ? null : (ReadDelay(dim, off), dim["level"]?.AsDouble(0, 1) ?? UsualDimLevel),
            Saver = saver is null ? null : (ReadDelay(saver, off), saver.Widget("screen")),
            StayAwake = spec["stay-awake"] is null ? false : spec.Condition("stay-awake"),
        };
    }

    private static TimeSpan ReadDelay(Spec spec, TimeSpan? off)
    {
        var node = spec.Required("after");
        return node.AsDuration() switch
        {
            { Ticks: <= 0 } => throw node.Expected("a time above zero"),
            var delay when off > TimeSpan.Zero && delay >= off =>
                throw node.Error("The panel is off by then. Each time counts from the last key, so give a shorter one."),
            var delay => delay,
        };
    }
}

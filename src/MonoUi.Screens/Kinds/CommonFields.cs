using MonoUi.Screens.Building;
using MonoUi.Values;

namespace MonoUi.Screens.Kinds;

/// <summary>Keys that mean the same in several kinds.</summary>
internal static class CommonFields
{
    public static Field Label { get; } = new("label|text", FieldType.Text, "Its text, in which {name:format} shows a value.");

    public static Field Detail { get; } = new("detail|value", FieldType.Text, "The text on the right.");

    public static Field Bind { get; } = new("bind", FieldType.Name, "The value that it shows and sets.");

    public static Field Min { get; } = new("min|minimum", FieldType.Number, "The lowest value.");

    public static Field Max { get; } = new("max|maximum", FieldType.Number, "The highest value.");

    public static Field LiveMin { get; } = new("min|minimum", FieldType.Reading, "The lowest value, or the name of one.");

    public static Field LiveMax { get; } = new("max|maximum", FieldType.Reading, "The highest value, or the name of one.");

    public static Field Live { get; } = new("live", FieldType.Switch, "Applies each step at once; back undoes them.");

    public static Field Step { get; } = new("step", FieldType.Number, "How far one key moves it.");

    public static Field Unit { get; } = new("unit", FieldType.Text, "Text after the number.");

    public static Field Font { get; } = new("font", FieldType.Font, "A built-in face, or a font file.");

    public static Field Confirm { get; } = new("confirm", FieldType.Text, "A question that the user must say yes to first.");

    public static Field Substitute { get; } = new("text", FieldType.Text, "What a character panel shows instead.");

    public static Field Visible { get; } = new(
        "visible", FieldType.Condition, "Shows it only while 'fan', 'not fan' or 'level < 10' holds.");

    public static Field Enabled { get; } = new("enabled", FieldType.Condition, "Takes input only while the condition holds.");

    /// <summary>Reads <see cref="Bind"/> and <see cref="Step"/> for something that edits a number within these limits.</summary>
    public static (Value<double> Value, double Step) ReadNumber(Spec spec, double minimum, double maximum)
    {
        var (value, step) = (spec.Bound<double>("bind"), spec.Number("step") ?? 1);
        spec.Scope.Values.Limit(value, stored => stored >= minimum && stored <= maximum);
        return step > 0 ? (value, step) : throw spec.Required("step").Expected("a step above 0");
    }
}

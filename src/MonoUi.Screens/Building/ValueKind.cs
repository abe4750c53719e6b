using System.Net;
using MonoUi.Common;
using MonoUi.Common.Yaml;
using MonoUi.Settings;
using MonoUi.Values;

namespace MonoUi.Screens.Building;

/// <summary>A type that a value of a screen file can have.</summary>
internal abstract class ValueKind(string name, string description, Type type)
{
    public static ValueKind[] All { get; } =
    [
        new Typed<double>("number", "a number, such as 21.5", 0),
        new Typed<bool>("switch", "true or false", false),
        new Typed<TimeOnly>("time", "a time, such as 07:30", default),
        new Typed<DateOnly>("date", "a date, such as 2026-03-14", default),
        new Typed<IPAddress>("address", "an IP address, such as 192.168.1.20", IPAddress.Any),
        new Typed<string>("text", "text", ""),
        new Typed<double[]>("numbers", "a list of numbers, such as 3, 8, 5", []),
    ];

    public string Name => name;

    public string Description => description;

    private Type Type => type;

    public static ValueKind Of(Value value) => Of(value.Type);

    public static ValueKind Of(Type type) => Array.Find(All, candidate => candidate.Type == type)
        ?? throw new NotSupportedException($"A screen file has no values of type {type.Name}. Its numbers are Double.");

    /// <summary>
    /// The first type that the scalar spells. Quotes make text of a number or a switch, but not of what JSON must quote.
    /// </summary>
    public static Value Infer(YamlScalar scalar) => scalar switch
    {
        { IsQuoted: false } when scalar.ToDouble() is { } number => new Value<double>(number),
        { IsQuoted: false } when scalar.ToBool() is { } isOn => new Value<bool>(isOn),
        _ => Of(typeof(TimeOnly)).Create(scalar.Text)
            ?? Of(typeof(DateOnly)).Create(scalar.Text)
            ?? (scalar.Text.Contains(':') ? null : Of(typeof(IPAddress)).Create(scalar.Text))
            ?? new Value<string>(scalar.Text),
    };

    /// <summary>A value of this type that holds the text, or null if it cannot.</summary>
    public abstract Value? Create(string text);

    /// <summary>Says why a value of this type cannot take the text.</summary>
    public string Refusal(string valueName, string text) =>
        $"{Spelling.Quote(text)} does not suit '{valueName}', which is {Description}.";

    public abstract void Persist(SettingsFile settings, string key, Value value, Func<object, bool> isValid);

    private sealed class Typed<T>(string name, string description, T blank) : ValueKind(name, description, typeof(T))
        where T : notnull
    {
        public override Value? Create(string text) => new Value<T>(blank) is var value && value.TrySet(text) ? value : null;

        public override void Persist(SettingsFile settings, string key, Value value, Func<object, bool> isValid) =>
            settings.Add(key, (Value<T>)value, stored => isValid(stored));
    }
}

using MonoUi.Common.Yaml;
using MonoUi.Diagnostics;
using MonoUi.Menus;
using MonoUi.Symbols;
using MonoUi.Text;
using MonoUi.Values;
using MonoUi.Widgets;

namespace MonoUi.Screens.Building;

/// <summary>The keys that a file gives for one widget, item or group. An accessor gives null for a key that is absent.</summary>
public sealed class Spec
{
    private readonly string _kind;
    private readonly YamlNode _place;
    private readonly Field[] _fields;
    private readonly YamlFields? _written;
    private readonly YamlNode? _shorthand;

    /// <summary>
    /// Reads a map of these fields, or anything else as the value of the first. Errors that concern no key point at the place.
    /// </summary>
    internal Spec(string kind, YamlNode place, YamlNode? body, Field[] fields, Scope scope)
    {
        (_kind, _place, _fields, Scope) = (kind, place, fields, scope);
        if (body is YamlMap map && !IsBareWidget(map))
        {
            scope.Values.ThrowIfUnquotedTemplate(map);
            _written = map.AsFields(kind, fields.Select(field => field.Key));
        }
        else
        {
            // Where text is wanted, "null" is a word like any other.
            var isWord = body is YamlScalar { Text.Length: > 0 } && fields[0].Type == FieldType.Text;
            _shorthand = isWord || body is { IsNull: false } ? body : null;
        }

        // The keys that every kind takes have no shorthand.
        if (_shorthand is { IsNull: false } && fields[0].Type == FieldType.Length)
        {
            throw _shorthand.Error($"The {kind} takes no value, only keys such as '{fields[0].Name}'.");
        }
    }

    internal Scope Scope { get; }

    /// <summary>What is written for a key. The key must be one of the declared fields.</summary>
    internal YamlNode? this[string key]
    {
        get
        {
            var field = Array.Find(_fields, field => field.Name == key)
                ?? throw new InvalidOperationException($"{_kind} declares no '{key}'.");
            Scope.OnRead?.Invoke(_kind, field);
            return _written is not null ? _written[key] : field == _fields[0] ? _shorthand : null;
        }
    }

    internal YamlNode Required(string key) => this[key] ?? throw Error($"The {_kind} needs '{key}'.");

    /// <summary>An error that points at its place in the file, to be thrown.</summary>
    public InvalidInputException Error(string reason) => _place.Error(reason);

    /// <summary>Runs code that knows nothing of files, and reports its complaint about a setting here.</summary>
    internal T Locate<T>(Func<T> build)
    {
        try
        {
            return _place.Locate(build);
        }
        catch (Exception error) when (error is ArgumentException or FormatException)
        {
            var reason = error.Message.Split('\n')[0].Split(" (Parameter")[0].TrimEnd();
            throw new InvalidInputException(_place.Location, $"The {_kind} is not valid. {reason}", error);
        }
    }

    /// <summary>Text just as it is written.</summary>
    public string? Text(string key) => this[key]?.AsText();

    /// <summary>A number.</summary>
    public double? Number(string key) => this[key]?.AsDouble();

    /// <summary>A whole number, which must lie within the limits.</summary>
    public int? Whole(string key, int minimum, int maximum) => this[key]?.AsInt(minimum, maximum);

    /// <summary>True or false.</summary>
    public bool? Switch(string key) => this[key]?.AsBool();

    /// <summary>A member of an enum, by its name.</summary>
    public T? Choice<T>(string key)
        where T : struct, Enum => this[key]?.AsEnum<T>(key);

    internal IReadOnlyList<YamlNode> List(string key) => this[key]?.AsList() ?? [];

    /// <summary>Text with <c>{name:format}</c> in it.</summary>
    public LiveText? Template(string key) => this[key] is { } node ? Templates.Parse(node, Scope.Values) : null;

    /// <summary>Text with <c>{name:format}</c> in it, which must be given.</summary>
    public LiveText RequiredTemplate(string key) => Templates.Parse(Required(key), Scope.Values);

    /// <summary>The value that the key names, which takes this type if nothing else has fixed its type.</summary>
    /// <typeparam name="T">double, bool, string, TimeOnly, DateOnly or IPAddress.</typeparam>
    public Value<T> Bound<T>(string key)
        where T : notnull => Scope.Values.Bind<T>(Required(key));

    /// <summary>A number that is written out, or the value that the key names.</summary>
    public Value<double> Reading(string key) => Scope.Values.Reading(Required(key));

    /// <summary>The keys <c>min</c> and <c>max</c>, checked against each other.</summary>
    internal (double Minimum, double Maximum) Range(double defaultMinimum, double defaultMaximum)
    {
        var (minimum, maximum) = (Number("min") ?? defaultMinimum, Number("max") ?? defaultMaximum);
        if (minimum > maximum)
        {
            var place = this["min"] ?? Required("max");
            throw place.Error(FormattableString.Invariant($"The min {minimum} is above the max {maximum}."));
        }

        return (minimum, maximum);
    }

    /// <summary>The keys <c>min</c> and <c>max</c>, where each may name a value instead.</summary>
    internal (double Minimum, double Maximum, Value<double>? LiveMinimum, Value<double>? LiveMaximum) LiveRange(
        double defaultMinimum, double defaultMaximum)
    {
        var (low, high) = (LiveLimit("min"), LiveLimit("max"));
        var (minimum, maximum) = (low ?? high) is null
            ? Range(defaultMinimum, defaultMaximum)
            : (low is null ? Number("min") ?? defaultMinimum : double.NegativeInfinity,
                high is null ? Number("max") ?? defaultMaximum : double.PositiveInfinity);
        return (minimum, maximum, low, high);

        Value<double>? LiveLimit(string key) =>
            this[key] is YamlScalar name && name.ToDouble() is null && Scope.Values.Values.ContainsKey(name.Text)
                ? Bound<double>(key)
                : null;
    }

    /// <summary>What the key says to do: a named action, or the effects of a button. It must be given.</summary>
    public Action Action(string key) => Scope.Actions.Read(Group("action", Required(key), Actions.Fields), defaultName: null);

    /// <summary>A condition; met when the key is absent.</summary>
    public Condition Condition(string key) => this[key] is { } node ? Scope.Conditions.Parse(node) : true;

    /// <summary>A built-in icon.</summary>
    public Icon? Icon(string key) => this[key] is { } node ? node.Locate(() => Icons.Find(node.AsText())) : null;

    /// <summary>A built-in font, or one from a file.</summary>
    public Font? Font(string key) => this[key] is { } node ? Scope.Assets.Font(node) : null;

    /// <summary>A widget, which must be given.</summary>
    public Widget Widget(string key) => Scope.Grammar.Widgets.Build(Required(key), Scope);

    /// <summary>A list of widgets; empty when the key is absent.</summary>
    public Widget[] Widgets(string key) => [.. List(key).Select(node => Scope.Grammar.Widgets.Build(node, Scope))];

    /// <summary>A list of menu items; empty when the key is absent.</summary>
    public MenuItem[] Items(string key) => [.. List(key).Select(node => Scope.Grammar.Items.Build(node, Scope))];

    /// <summary>Reads a nested map, or its shorthand, with fields of its own.</summary>
    internal Spec Group(string kind, YamlNode node, Field[] fields) => new(kind, node, node, fields, Scope);

    // "frame: { label: Hi }" holds a widget where "frame: { content: { label: Hi } }" holds a key.
    private bool IsBareWidget(YamlMap map) =>
        _fields is [var first, ..] && first.Type == FieldType.Widget && map.Entries is [var only]
        && !_fields.Any(field => field.Spellings.Any(spelling => YamlNames.Match(spelling, only.Key.Text)));
}

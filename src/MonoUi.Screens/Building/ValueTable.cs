using MonoUi.Common;
using MonoUi.Common.Yaml;
using MonoUi.Diagnostics;
using MonoUi.Settings;
using MonoUi.Values;

namespace MonoUi.Screens.Building;

/// <summary>
/// The named values of a file. A value's type is guessed from how it is written, and the first widget that binds it may overrule
/// the guess: <c>0042</c> is a number until a PIN item makes it text.
/// </summary>
internal sealed class ValueTable
{
    private const int MostValues = 10_000;

    private readonly Dictionary<string, Value> _values = [];
    private readonly Dictionary<string, string> _guessedFrom = [];
    private readonly Dictionary<Value, List<Func<object, bool>>> _limits = [];
    private readonly List<Func<InvalidInputException?>> _deferred = [];
    private bool _hasRetyped;

    public ValueTable(YamlNode? declarations)
    {
        var entries = declarations?.AsMap() ?? [];
        if (entries.Count > MostValues)
        {
            throw declarations!.Error($"The file is over the limit of {MostValues} values.");
        }

        foreach (var entry in entries)
        {
            Declare(entry.Key, entry.Value);
        }
    }

    public static Field[] TypedFields { get; } =
    [
        new("value", FieldType.AnyOf(FieldType.Text, FieldType.Numbers), "What it holds at first."),
        new("type", FieldType.OneOf(ValueKind.All.Select(kind => kind.Name)), "Its type, where the guess would be wrong."),
        new("min|minimum", FieldType.Number, "The lowest that the application sets, for 'monoui check'."),
        new("max|maximum", FieldType.Number, "The highest that the application sets, for 'monoui check'."),
    ];

    public IReadOnlyDictionary<string, Value> Values => _values;

    /// <summary>The ends of the range that the file gives for a number.</summary>
    public Dictionary<string, double[]> Extremes { get; } = [];

    /// <summary>Whether the file has been checked whole, so that later passes only build widgets.</summary>
    public bool IsSettled { get; private set; }

    public Value Find(YamlNode name) => name.Locate(() => Find(name.AsText()));

    public Value Find(string name) => _values.GetValueOrDefault(name) ?? throw new InvalidInputException(
        _values.Count > 0
            ? Spelling.Unknown("value", name, _values.Keys)
            : $"Unknown value {Spelling.Quote(name)}. Declare it under 'values'.");

    public Value<T> Bind<T>(YamlNode name)
        where T : notnull
    {
        var (key, value, wanted) = (name.AsText(), Find(name), ValueKind.Of(typeof(T)));
        if (_guessedFrom.Remove(key, out var text) && value is not Value<T> && wanted.Create(text) is { } retyped)
        {
            _values[key] = value = retyped;
            _hasRetyped = true;
        }

        return value as Value<T> ?? throw name.Error(
            $"The value {Spelling.Quote(key)} is {Spelling.Quote(value.ToString())}, but here it must be {wanted.Description}.");
    }

    public Value<double> Reading(YamlNode node) =>
        (node as YamlScalar)?.ToDouble() is { } number ? new(number) : Bind<double>(node);

    /// <summary>Says which stored settings suit a widget that edits the value. One that suits any of them is kept.</summary>
    public void Limit<T>(Value<T> value, Func<T, bool> isValid)
        where T : notnull
    {
        if (!IsSettled)
        {
            _limits.TryAdd(value, []);
            _limits[value].Add(stored => isValid((T)stored));
        }
    }

    public void Persist(SettingsFile settings, string name, Value value)
    {
        var limits = _limits.GetValueOrDefault(value);
        ValueKind.Of(value).Persist(settings, name, value, stored => limits?.Exists(suits => suits(stored)) ?? true);
    }

    /// <summary>Holds back a check that depends on a value's type until the types are settled.</summary>
    public void Defer(Func<InvalidInputException?> findFault) => _deferred.Add(findFault);

    /// <summary>Ends a pass over the file; false when a type changed in it, so that what it built is out of date.</summary>
    public bool TrySettle()
    {
        IsSettled = !_hasRetyped;
        var fault = IsSettled ? _deferred.Select(findFault => findFault()).FirstOrDefault(found => found is not null) : null;
        _deferred.Clear();
        _hasRetyped = false;
        return fault is null ? IsSettled : throw fault;
    }

    /// <summary>YAML reads an unquoted <c>{speed}</c> as a map, which would give a puzzling error about a key.</summary>
    public void ThrowIfUnquotedTemplate(YamlMap map)
    {
        if (map.Entries is [{ Value.IsNull: true } only] && _values.ContainsKey(only.Key.Text.Split(':')[0]))
        {
            throw map.Error($"Put text that starts with a brace in quotes: \"{{{only.Key.Text}}}\".");
        }
    }

    private void Declare(YamlScalar key, YamlNode node)
    {
        if (key.Text.Length == 0 || !key.Text.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '-' or '.'))
        {
            throw key.Error($"The name {Spelling.Quote(key.Text)} may hold only letters, digits, '_', '-' and '.'.");
        }

        var fields = node is YamlMap ? node.AsFields("value", TypedFields.Select(field => field.Key)) : null;
        var written = fields is null ? node : fields.Required("value");
        if (written is not (YamlScalar or YamlMap) && fields?["type"] is null or YamlScalar { Text: "numbers" }
            && written.AsList().All(item => (item as YamlScalar)?.ToDouble() is not null))
        {
            _values[key.Text] = new Value<double[]>([.. written.AsList().Select(item => item.AsDouble())]);
            return;
        }

        var scalar = written as YamlScalar ?? throw written.Expected(
            "a number, switch or text", "A list belongs under 'lists', unless it holds only numbers.");
        if (new[] { fields?["min"], fields?["max"] }.OfType<YamlNode>().ToList() is { Count: > 0 } ends)
        {
            Extremes[key.Text] = [.. ends.Select(end => end.AsDouble())];
        }

        if (fields?["type"]?.AsChoice("type", [.. ValueKind.All.Select(kind => (kind.Name, kind))]) is { } type)
        {
            _values[key.Text] = type.Create(scalar.Text) ?? throw scalar.Expected(type.Description);
        }
        else if (scalar is { IsNull: true, Text.Length: > 0 })
        {
            // No reading yet, or no text if an item binds it as text.
            (_values[key.Text], _guessedFrom[key.Text]) = (new Value<double>(double.NaN), "");
        }
        else
        {
            (_values[key.Text], _guessedFrom[key.Text]) = (ValueKind.Infer(scalar), scalar.Text);
        }
    }
}

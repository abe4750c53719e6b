using MonoUi.Common;
using MonoUi.Common.Yaml;

namespace MonoUi.Screens.Building;

/// <summary>The kinds that may stand in one place, each written as a map with one key: <c>label: Hello</c>.</summary>
/// <param name="noun">What errors call them.</param>
/// <param name="kinds">The kinds.</param>
/// <param name="common">The keys that all of them take.</param>
/// <param name="finish">Applies those keys to one that has been built.</param>
internal sealed class Family<T>(string noun, IReadOnlyList<Kind<T>> kinds, Field[] common, Action<T, Spec>? finish = null)
{
    public IReadOnlyList<Kind<T>> Kinds => kinds;

    public FieldType Schema => FieldType.AnyOf(
    [
        new(AtMostOneKey(FieldType.Group(kinds.Select(kind => new Field(kind.Key, BodyOf(kind), kind.Description))))),
        .. kinds.Where(kind => kind.Fields.Length == 0).Select(kind => FieldType.OneOf(kind.Name)),
    ]);

    /// <summary>With one more kind. It outranks one of the same name, so a later built-in kind cannot break a user's.</summary>
    public Family<T> With(Kind<T> added)
    {
        ArgumentNullException.ThrowIfNull(added.Fields);
        ArgumentNullException.ThrowIfNull(added.Build);
        ArgumentException.ThrowIfNullOrWhiteSpace(added.Name);
        return new(noun, [.. kinds.Where(kind => !YamlNames.Match(kind.Name, added.Name)), added], common, finish);
    }

    public Field[] FieldsOf(Kind<T> kind) =>
        [.. kind.Fields, .. common.Where(field => kind.Fields.All(own => own.Name != field.Name))];

    public T Build(YamlNode node, Scope scope)
    {
        var (name, body) = Split(node);
        var kind = Find(name.Text) ?? throw name.Error(Spelling.Unknown(noun, name.Text, kinds.Select(kind => kind.Name)));
        using var level = scope.Enter(name);
        var spec = new Spec(kind.Name, name, body, FieldsOf(kind), scope);
        return spec.Locate(() =>
        {
            var built = kind.Build(spec);
            finish?.Invoke(built, spec);
            scope.Stage.Locations[built!] = name.Location;
            return built;
        });
    }

    private static string AtMostOneKey(FieldType group)
    {
        var json = group.ToJson();
        json["maxProperties"] = 1;
        return json.ToJsonString();
    }

    private FieldType BodyOf(Kind<T> kind)
    {
        var shorthand = kind.Fields.Take(1).Select(field => field.Type);
        return FieldType.AnyOf([FieldType.Group(FieldsOf(kind)), new("""{ "type": "null" }"""), .. shorthand]);
    }

    private Kind<T>? Find(string name) =>
        kinds.LastOrDefault(kind => kind.Spellings.Any(spelling => YamlNames.Match(spelling, name)));

    private (YamlScalar Name, YamlNode? Body) Split(YamlNode node) => node switch
    {
        YamlScalar { IsNull: false } name => (name, null),
        YamlMap { Entries: [var only] } => (only.Key, only.Value),
        YamlMap { Entries: [var first, var second, ..] } when Find(first.Key.Text) is null => (first.Key, second.Value),
        YamlMap { Entries: [var first, var second, ..] } => throw second.Key.Error(
            $"{Spelling.Quote(second.Key.Text)} stands beside '{first.Key.Text}'. "
            + $"Indent it further to make it a key of that {noun}, or start it with '- ' in a list to make it another {noun}."),
        YamlList => throw node.Expected($"one {noun}", "Put several in a 'column:' or a 'row:'."),
        _ => throw node.Expected($"a {noun}", $"Write its kind, as in '{kinds[0].Name}: ...'."),
    };
}

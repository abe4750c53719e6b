using MonoUi.Common;
using MonoUi.Common.Yaml;
using MonoUi.Values;

namespace MonoUi.Screens.Building;

/// <summary>What the widgets of one file can refer to while they are built.</summary>
internal sealed class Scope(Grammar grammar, ValueTable values, Assets assets)
{
    private const int MostParts = 10_000;
    private const int DeepestNesting = 24;

    private int _parts;
    private int _depth;

    public Grammar Grammar => grammar;

    public ValueTable Values => values;

    public Assets Assets => assets;

    public Conditions Conditions { get; } = new(values);

    public Actions Actions { get; } = new();

    /// <summary>The rows of each named list.</summary>
    public Dictionary<string, NamedList> Lists { get; } = [];

    /// <summary>The value that chooses the language, if there are translations.</summary>
    public Value<string>? Language { get; set; }

    /// <summary>Hears of each key that a kind looks at, so that a test can tell that none is declared in vain.</summary>
    public Action<string, Field>? OnRead { get; set; }

    /// <summary>The screens that actions open, for the widgets that are being built now.</summary>
    public Stage Stage { get; private set; } = new([]);

    public NamedList ListNamed(YamlNode name) => Lists.GetValueOrDefault(name.AsText())
        ?? throw name.Error($"{Spelling.Unknown("list", name.AsText(), Lists.Keys)} Lists are declared under 'lists'.");

    /// <summary>Reads a word that is fixed unless it names values. The result gives it as it is at that moment.</summary>
    public Func<string> Word(YamlNode node)
    {
        var live = Templates.ParseIfLive(node, values);
        Stage.WordValues.UnionWith(live?.Values ?? []);
        return live is null ? node.AsText : live.ToString;
    }

    public Stage BeginStage(IEnumerable<string> screenNames)
    {
        _parts = 0;
        return Stage = new Stage(screenNames);
    }

    /// <summary>Counts one more widget, item, shape or table row against the limits, until the result is disposed.</summary>
    public Level Enter(YamlNode node)
    {
        if (++_parts > MostParts || _depth >= DeepestNesting)
        {
            throw node.Error(_parts > MostParts
                ? $"The file is over the limit of {MostParts} widgets, items and rows. Feed a long menu from 'lists' instead."
                : $"Widgets and submenus are nested past the limit of {DeepestNesting} levels.");
        }

        _depth++;
        return new Level(this);
    }

    public readonly struct Level(Scope scope) : IDisposable
    {
        public void Dispose() => scope._depth--;
    }
}

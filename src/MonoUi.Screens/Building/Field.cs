namespace MonoUi.Screens.Building;

/// <summary>One key of a screen file. The loader accepts, and the schema offers, just the keys that are declared so.</summary>
/// <param name="key">Its spellings, the usual one first: <c>min|minimum</c>.</param>
/// <param name="type">What it takes.</param>
/// <param name="description">What an editor shows beside it.</param>
public sealed class Field(string key, FieldType type, string description)
{
    internal string Key => key;

    internal FieldType Type => type;

    internal string Description => description;

    internal string[] Spellings { get; } = key.Split('|');

    internal string Name => Spellings[0];
}

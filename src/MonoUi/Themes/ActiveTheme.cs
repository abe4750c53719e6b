namespace MonoUi.Themes;

/// <summary>The theme of the update that this thread is running, for the words in its text; otherwise the default.</summary>
internal static class ActiveTheme
{
    [ThreadStatic]
    private static Theme? Active;

    public static Theme Current => Active ?? Theme.Default;

    /// <summary>Whether there is an active theme, and it is not this one.</summary>
    public static bool IsOtherThan(Theme? theme) => Active is { } active && !ReferenceEquals(active, theme);

    /// <summary>A fixed text of the product's, such as the title of a tab, in the active language.</summary>
    public static string Translate(string text) => Current.Translator?.Find(text) ?? text;

    /// <summary>A text that seldom needs translating, such as a unit, and so never counts as missing.</summary>
    public static string TranslateIfListed(string text) => Current.Translator?.Find(text, isOptional: true) ?? text;

    /// <summary>Makes a theme the active one, and gives the one to restore.</summary>
    public static Theme? Exchange(Theme? theme)
    {
        (theme, Active) = (Active, theme);
        return theme;
    }
}

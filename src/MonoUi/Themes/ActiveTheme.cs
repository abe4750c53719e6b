namespace MonoUi.Themes;

/// <summary>The theme of the update that this thread is running, for the words in its text; otherwise the default.</summary>
internal static class ActiveTheme
{
    [ThreadStatic]
    private static Theme? Active;

    public static Theme Current => Active ?? Theme.Default;

    /// <summary>Makes a theme the active one, and gives the one to restore.</summary>
    public static Theme? Exchange(Theme? theme)
    {
        (theme, Active) = (Active, theme);
        return theme;
    }
}

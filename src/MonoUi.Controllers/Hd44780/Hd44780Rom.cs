namespace MonoUi.Controllers.Hd44780;

/// <summary>The character ROM that a chip was made with.</summary>
public enum Hd44780Rom
{
    /// <summary>Japanese: ASCII without backslash and tilde, katakana and some Greek. The usual one.</summary>
    A00,

    /// <summary>European: ASCII, most of Latin-1, some Cyrillic and Greek.</summary>
    A02,

    /// <summary>English and Russian, as on Winstar's and MELT's modules: ASCII without <c>\ { | } ~</c>, and Cyrillic.</summary>
    Cyrillic,
}

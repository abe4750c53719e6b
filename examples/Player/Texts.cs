using MonoUi.Languages;

namespace Player;

/// <summary>Every text of the product, in English and German.</summary>
public static class Texts
{
    public static Translations Create() => new("en", "de")
    {
        { "Nothing playing", "Keine Musik" },
        { "Play", "Play" },
        { "Pause", "Pause" },
        { "Albums", "Alben" },
        { "Setup", "Setup" },
        { "Volume", "Lautstärke" },
        { "Brightness", "Helligkeit" },
        { "Language", "Sprache" },
        { "Wi-Fi", "WLAN" },
        { "Update", "Update" },
        { "No networks", "Keine Netze" },
        { "Password", "Passwort" },
        { "Connecting", "Verbinde" },
        { "Connected to {0}", "Mit {0} verbunden" },
        { "Wrong password. Try again?", "Passwort falsch. Erneut versuchen?" },
        { "Install the update?", "Update installieren?" },
        { "Updating", "Update läuft" },
        { "Up to date", "Auf neuestem Stand" },
        { "The server cannot be reached.", "Der Server ist nicht erreichbar." },
    };
}

using MonoUi.Common.Yaml;
using MonoUi.Diagnostics;
using MonoUi.Imaging;
using MonoUi.Screens.Data.Reading;
using MonoUi.Text;

namespace MonoUi.Screens.Building;

/// <summary>
/// The images, fonts and data that a screen file names, each read once, by a path that starts at the file's folder.
/// </summary>
internal sealed class Assets(string folder)
{
    private readonly Dictionary<(string Path, Type Type, object? Variant), object> _loaded = [];

    public static Field[] FontFields { get; } =
    [
        new("file", FieldType.Name, "A BDF, PCF, PSF, TTF, OTF or WOFF file, or a font of Adafruit GFX or u8g2."),
        new("array", FieldType.Name, "Which font, in C source that holds several."),
        new("size", FieldType.Whole, "The dots an em, for an outline font."),
    ];

    public IEnumerable<string> Paths => _loaded.Keys.Select(key => key.Path).Distinct();

    public IEnumerable<string> Warnings => _loaded.Values
        .SelectMany(asset => (asset as ChartData)?.Warnings ?? (asset as Font)?.Warnings ?? (asset as ImageFile)?.Warnings ?? [])
        .Distinct();

    /// <summary>
    /// Reads the file that the node names. A <paramref name="variant"/> tells apart readings with other options.
    /// </summary>
    public T Load<T>(YamlNode node, Func<string, T> load, object? variant = null)
        where T : notnull
    {
        // A file written on Windows may have backslashes.
        var path = Path.Combine(folder, node.AsText().Replace('\\', '/'));
        if (!_loaded.TryGetValue((path, typeof(T), variant), out var asset))
        {
            try
            {
                _loaded[(path, typeof(T), variant)] = asset = load(path);
            }
            catch (InvalidInputException error)
            {
                throw new InvalidInputException(node.Location, error.Message, error);
            }
        }

        return (T)asset;
    }

    /// <summary>
    /// A built-in face by name, or a file, with the built-in text face behind it for the characters that it lacks.
    /// </summary>
    public Font Font(YamlNode node)
    {
        if (node is YamlScalar { Text: var name } && !name.Contains('.'))
        {
            return node.Locate(() => Fonts.Find(name));
        }

        var fields = node is YamlMap ? node.AsFields("font", FontFields.Select(field => field.Key)) : null;
        var size = fields?["size"]?.AsInt(4, 256);
        var array = fields?["array"]?.AsText();
        return Load(fields?.Required("file") ?? node, Read, (size, array)).WithFallback(Fonts.Text, makesRoom: false);

        Font Read(string path) => array is null ? FontFile.Load(path, size) : BitmapFont.LoadArray(path, array);
    }
}

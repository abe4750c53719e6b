using MonoUi.Common.Yaml;
using MonoUi.Controllers.Modules;
using MonoUi.Diagnostics;

namespace MonoUi.Wiring;

/// <summary>Reads a module of a known controller from a YAML file: its size, settings, glass, timing and pins.</summary>
/// <example><code>var lcd = new HardwareModule(ModuleFile.Load("my-panel.yaml"), wiring);</code></example>
public static class ModuleFile
{
    private const int Version = 1;

    /// <summary>Whether a name is that of a file rather than of a module: it ends in .yaml, .yml or .json.</summary>
    public static bool IsPath(string name) => Path.GetExtension(name).ToLowerInvariant() is ".yaml" or ".yml" or ".json";

    /// <summary>Reads and checks a file in YAML or JSON.</summary>
    /// <exception cref="InvalidInputException">The file is missing or wrong; the message names line and cause.</exception>
    public static LcdModule Load(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        var root = YamlReader.Load(path);
        return root.FindNewerVersion(Version) is { } version
            ? throw version.Error($"This monoui reads module files of version {Version}. Update it to read this one.")
            : ModuleReader.Read(root, Path.GetFileNameWithoutExtension(path));
    }
}

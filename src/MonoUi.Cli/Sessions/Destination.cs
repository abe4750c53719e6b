using MonoUi.Controllers.Modules;
using MonoUi.Diagnostics;

namespace MonoUi.Cli.Sessions;

/// <summary>Where an output goes: one file, or a folder with a file a module.</summary>
/// <param name="Path">As the user gave it.</param>
/// <param name="Format">The extension that stands for the format, in lower case and without its dot.</param>
/// <param name="IsFolder">Whether the path is a folder.</param>
internal sealed record Destination(string Path, string Format, bool IsFolder)
{
    /// <summary>The folder that an option names for several modules, unless it is plainly meant as a file.</summary>
    public static Destination Folder(string option, string path, string format, IEnumerable<string> formats) =>
        File.Exists(path) || (formats.Contains(FormatOf(path)) && !Directory.Exists(path))
            ? throw new InvalidInputException(new SourceLocation(path), $"With several modules, {option} must name a folder.")
            : new Destination(path, format, IsFolder: true);

    public static string FormatOf(string path) => System.IO.Path.GetExtension(path).TrimStart('.').ToLowerInvariant();

    public string PathFor(LcdModule module) => IsFolder ? System.IO.Path.Combine(Path, $"{module.PartNumber}.{Format}") : Path;
}

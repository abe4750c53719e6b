using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace MonoUi.Common;

/// <summary>Writes a file so that a failure or a power cut leaves either the old content or the new.</summary>
internal static class AtomicFile
{
    public static void Write(string path, Action<Stream> write)
    {
        var file = new FileInfo(path);
        var target = file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
        if (IsDevice(file.FullName) || IsDevice(target))
        {
            using var device = new FileStream(file.FullName, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            write(device);
            return;
        }

        Directory.CreateDirectory(Path.GetDirectoryName(target)!);
        var draft = $"{target}.{Path.GetRandomFileName()}.tmp";
        try
        {
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(target))
                {
                    File.SetUnixFileMode(draft, File.GetUnixFileMode(target));
                }

                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, target, overwrite: true);
            SyncFolder(Path.GetDirectoryName(target)!);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    // A rename is a change to the folder, and a power cut undoes it until the folder is synced. .NET cannot open a folder.
    private static void SyncFolder(string path)
    {
        const int ReadOnly = 0;
        if ((OperatingSystem.IsLinux() || OperatingSystem.IsMacOS())
            && Open(Encoding.UTF8.GetBytes(path + '\0'), ReadOnly) is >= 0 and var descriptor)
        {
            using var folder = new SafeFileHandle(descriptor, ownsHandle: true);
            RandomAccess.FlushToDisk(folder);
        }
    }

    [DllImport("libc", EntryPoint = "open")]
    private static extern int Open(byte[] path, int flags);

    // Renaming over /dev/null or /dev/stdout would replace the device itself.
    private static bool IsDevice(string path) =>
        path.StartsWith("/dev/", StringComparison.Ordinal) && !path.StartsWith("/dev/shm/", StringComparison.Ordinal);
}

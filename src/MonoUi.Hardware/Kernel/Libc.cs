using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace MonoUi.Hardware.Kernel;

/// <summary>The system calls that .NET does not expose. The constants are the same on x86, ARM and RISC-V.</summary>
internal static unsafe partial class Libc
{
    public const int Busy = 16;

    private const int Interrupted = 4;
    private const int WouldBlock = 11;
    private const string Library = "libc";
    private const int SetStatusFlags = 4;
    private const int NonBlocking = 0x800;
    private const int CloseOnExec = 0x80000;

    /// <summary>Makes an ioctl, and gives its error number, or 0.</summary>
    public static int TryControl<T>(SafeFileHandle file, uint request, ref T argument)
        where T : unmanaged
    {
        fixed (T* address = &argument)
        {
            int error;
            do
            {
                error = Ioctl(file, request, address) < 0 ? Marshal.GetLastPInvokeError() : 0;
            }
            while (error == Interrupted);

            return error;
        }
    }

    public static void Control<T>(SafeFileHandle file, uint request, ref T argument)
        where T : unmanaged
    {
        if (TryControl(file, request, ref argument) is not 0 and var error)
        {
            throw Failure(error);
        }
    }

    /// <summary>Reads the records that are waiting in a file that does not block, and gives their number.</summary>
    public static int ReadWaiting<T>(SafeFileHandle file, Span<T> records)
        where T : unmanaged
    {
        fixed (T* address = records)
        {
            var length = Read(file, address, (nuint)(records.Length * sizeof(T)));
            var error = length < 0 ? Marshal.GetLastPInvokeError() : 0;
            return error is 0 or WouldBlock or Interrupted ? (int)Math.Max(0, length) / sizeof(T) : throw Failure(error);
        }
    }

    public static void StopBlocking(SafeFileHandle file) => Check(Fcntl(file, SetStatusFlags, NonBlocking));

    /// <summary>Opens a file that can be read from the moment that <see cref="Raise"/> is called on it.</summary>
    public static SafeFileHandle OpenSignal() => new(Check(EventFd(0, CloseOnExec)), ownsHandle: true);

    public static void Raise(SafeFileHandle signal)
    {
        var count = 1UL;
        Check((int)Write(signal, &count, sizeof(ulong)));
    }

    /// <summary>Sleeps until a file can be read, a signal comes or the time has passed. -1 sets no limit.</summary>
    public static void AwaitAny(Span<PollEntry> files, int milliseconds)
    {
        fixed (PollEntry* address = files)
        {
            var error = Poll(address, (nuint)files.Length, milliseconds) < 0 ? Marshal.GetLastPInvokeError() : 0;
            if (error is not (0 or Interrupted))
            {
                throw Failure(error);
            }
        }
    }

    public static IOException Failure(int error) =>
        new($"The kernel refused a GPIO call: {Marshal.GetPInvokeErrorMessage(error)}.", error);

    private static int Check(int result) => result >= 0 ? result : throw Failure(Marshal.GetLastPInvokeError());

    [LibraryImport(Library, EntryPoint = "ioctl", SetLastError = true)]
    private static partial int Ioctl(SafeFileHandle file, nuint request, void* argument);

    [LibraryImport(Library, EntryPoint = "fcntl", SetLastError = true)]
    private static partial int Fcntl(SafeFileHandle file, int command, int argument);

    [LibraryImport(Library, EntryPoint = "read", SetLastError = true)]
    private static partial nint Read(SafeFileHandle file, void* buffer, nuint length);

    [LibraryImport(Library, EntryPoint = "write", SetLastError = true)]
    private static partial nint Write(SafeFileHandle file, void* buffer, nuint length);

    [LibraryImport(Library, EntryPoint = "eventfd", SetLastError = true)]
    private static partial int EventFd(uint count, int flags);

    [LibraryImport(Library, EntryPoint = "poll", SetLastError = true)]
    private static partial int Poll(PollEntry* files, nuint count, int milliseconds);

    /// <summary>A <c>pollfd</c> that waits for input. The file must stay open while the entry is used.</summary>
    [StructLayout(LayoutKind.Sequential, Size = 8)]
    public readonly struct PollEntry(SafeFileHandle file)
    {
        public readonly int Descriptor = (int)file.DangerousGetHandle();
        public readonly short Events = 1;
    }
}

using System.ComponentModel;
using System.Runtime.InteropServices;

namespace RegWorkflow.Application.Operations;

internal static class FreeSpace
{
    public static long Of(string directory)
    {
        if (!OperatingSystem.IsWindows())
        {
            return new DriveInfo(directory).AvailableFreeSpace;
        }

        // DriveInfo refuses a network share there, which is where several servers keep their data folder.
        return GetDiskFreeSpaceEx(Path.TrimEndingDirectorySeparator(directory) + '\\', out var free, out _, out _)
            ? free
            : throw new IOException(new Win32Exception().Message);
    }

    [DllImport("kernel32", CharSet = CharSet.Unicode, SetLastError = true)]
    private static extern bool GetDiskFreeSpaceEx(string directory, out long available, out long total, out long free);
}

using Microsoft.Data.Sqlite;
using Npgsql;

namespace RegWorkflow.Application.Data;

internal static class FullDisk
{
    private const int SqliteFull = 13;
    private const int UnixNoSpace = 28;
    private const int WindowsHandleDiskFull = unchecked((int)0x80070027);
    private const int WindowsDiskFull = unchecked((int)0x80070070);

    public static bool Caused(Exception? failure) =>
        failure
            is SqliteException { SqliteErrorCode: SqliteFull }
                or PostgresException { SqlState: PostgresErrorCodes.DiskFull }
                or IOException { HResult: UnixNoSpace or WindowsDiskFull or WindowsHandleDiskFull }
        || (failure is not null && Caused(failure.InnerException));

    public static RefusedException Refusal() =>
        new("The server's disk is full, so nothing was saved. Free some space on it, then try again.");
}

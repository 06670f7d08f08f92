using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using RegWorkflow.Application;

namespace RegWorkflow.Web.Hosting;

/// <summary>Kestrel meets a wrong certificate with a stack trace, and a service manager then starts it over and over.</summary>
internal static class ServerCertificate
{
    private const string Setting = "Kestrel:Certificates:Default";

    public static void Check(IConfiguration settings, string urls)
    {
        if (urls.Contains("https:", StringComparison.OrdinalIgnoreCase) && !settings.GetSection("Kestrel").Exists())
        {
            throw new RefusedException($"An https address needs a certificate. Name its file in {Setting}:Path.");
        }

        var named = settings.GetSection(Setting);
        if (named["Path"] is not { Length: > 0 } path)
        {
            return;
        }

        try
        {
            using var certificate = Load(path, named["KeyPath"], named["Password"]);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new RefusedException($"The setting {Setting}: {fault.Message}");
        }
        catch (Exception fault) when (fault is CryptographicException or ArgumentException)
        {
            throw new RefusedException(
                $"The setting {Setting}: {path} cannot be read. A PFX file needs its Password, and a PEM file its KeyPath. {fault.GetBaseException().Message}"
            );
        }
    }

    private static X509Certificate2 Load(string path, string? keyPath, string? password)
    {
        static string Full(string file) => Path.Combine(AppContext.BaseDirectory, file);

        return keyPath is null ? X509CertificateLoader.LoadPkcs12(File.ReadAllBytes(Full(path)), password)
            : password is null ? X509Certificate2.CreateFromPemFile(Full(path), Full(keyPath))
            : X509Certificate2.CreateFromEncryptedPemFile(Full(path), password, Full(keyPath));
    }
}

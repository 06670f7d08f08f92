using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace RegWorkflow.Application.Tests.Mail;

/// <summary>A self-signed certificate for the servers that tests start on loopback.</summary>
internal static class TestCertificate
{
    private static readonly RSA Key = RSA.Create(2048);

    public static X509Certificate2 Value { get; } = Create();

    public static string Fingerprint => Value.GetCertHashString(HashAlgorithmName.SHA256);

    public static string KeyPem => Key.ExportPkcs8PrivateKeyPem();

    private static X509Certificate2 Create()
    {
        var now = TimeProvider.System.GetUtcNow();
        var request = new CertificateRequest("CN=localhost", Key, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1);
        using var made = request.CreateSelfSigned(now.AddDays(-1), now.AddDays(1));

        // Windows cannot serve TLS with a key that has never been through a PKCS #12 import.
        return X509CertificateLoader.LoadPkcs12(made.Export(X509ContentType.Pkcs12), null);
    }
}

using Microsoft.AspNetCore.Identity;

namespace RegWorkflow.Application.Accounts;

public static class AccountRules
{
    public const int ShortestPassword = 12;
    public const int LongestPassword = 200;
    public const int FailuresBeforeLockout = 5;
    public const int LockoutMinutes = 15;

    internal static void Apply(IdentityOptions options)
    {
        // Length, not classes of characters, is what makes a password hard to guess.
        options.Password = new()
        {
            RequiredLength = ShortestPassword,
            RequiredUniqueChars = 5,
            RequireDigit = false,
            RequireLowercase = false,
            RequireUppercase = false,
            RequireNonAlphanumeric = false,
        };
        options.Lockout.MaxFailedAccessAttempts = FailuresBeforeLockout;
        options.Lockout.DefaultLockoutTimeSpan = TimeSpan.FromMinutes(LockoutMinutes);
        options.User.AllowedUserNameCharacters = "";
    }

    internal static string Password(string password) =>
        password.Length is < ShortestPassword or > LongestPassword
            ? throw new RefusedException(
                $"A password needs {ShortestPassword} to {LongestPassword} characters. A few words make a good one.",
                "password"
            )
            : password;

    internal static AppUser NewUser(string name, string email, string jobTitle = "")
    {
        email = Typed.Email(Typed.Required(email, "E-mail"), "E-mail");
        return new()
        {
            Id = Guid.CreateVersion7(),
            Name = Typed.Required(name, "Name"),
            JobTitle = Typed.Line(jobTitle, "Job title"),
            UserName = email,
            Email = email,
        };
    }

    internal static async Task OrRefuseAsync(this Task<IdentityResult> change)
    {
        if (await change is { Succeeded: false } result)
        {
            throw new RefusedException(string.Join(' ', result.Errors.Select(error => error.Description)));
        }
    }
}

using System;
using System.Collections.Generic;
using Microsoft.EntityFrameworkCore.Migrations;
using Npgsql.EntityFrameworkCore.PostgreSQL.Metadata;

#nullable disable

namespace RegWorkflow.Application.Data.Migrations.Postgres
{
    /// <inheritdoc />
    public partial class First : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.CreateTable(
                name: "AspNetUsers",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    Name = table.Column<string>(type: "text", nullable: false),
                    JobTitle = table.Column<string>(type: "text", nullable: false),
                    IsAdministrator = table.Column<bool>(type: "boolean", nullable: false),
                    IsRemoved = table.Column<bool>(type: "boolean", nullable: false),
                    LastFacilityId = table.Column<Guid>(type: "uuid", nullable: true),
                    RecoveryCodes = table.Column<List<string>>(type: "text[]", nullable: false),
                    SpentCodes = table.Column<List<string>>(type: "text[]", nullable: false),
                    UserName = table.Column<string>(type: "character varying(256)", maxLength: 256, nullable: true),
                    NormalizedUserName = table.Column<string>(type: "character varying(256)", maxLength: 256, nullable: true),
                    Email = table.Column<string>(type: "character varying(256)", maxLength: 256, nullable: true),
                    NormalizedEmail = table.Column<string>(type: "character varying(256)", maxLength: 256, nullable: true),
                    EmailConfirmed = table.Column<bool>(type: "boolean", nullable: false),
                    PasswordHash = table.Column<string>(type: "text", nullable: true),
                    SecurityStamp = table.Column<string>(type: "text", nullable: true),
                    ConcurrencyStamp = table.Column<string>(type: "text", nullable: true),
                    PhoneNumber = table.Column<string>(type: "text", nullable: true),
                    PhoneNumberConfirmed = table.Column<bool>(type: "boolean", nullable: false),
                    TwoFactorEnabled = table.Column<bool>(type: "boolean", nullable: false),
                    LockoutEnd = table.Column<DateTime>(type: "timestamp with time zone", nullable: true),
                    LockoutEnabled = table.Column<bool>(type: "boolean", nullable: false),
                    AccessFailedCount = table.Column<int>(type: "integer", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_AspNetUsers", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "AuditEntry",
                columns: table => new
                {
                    Sequence = table.Column<long>(type: "bigint", nullable: false),
                    At = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    ActorId = table.Column<Guid>(type: "uuid", nullable: true),
                    ActorName = table.Column<string>(type: "text", nullable: false),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: true),
                    CaseId = table.Column<Guid>(type: "uuid", nullable: true),
                    Summary = table.Column<string>(type: "text", nullable: false),
                    Details = table.Column<string>(type: "text", nullable: false),
                    Hash = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_AuditEntry", x => x.Sequence);
                });

            migrationBuilder.CreateTable(
                name: "Facility",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    Name = table.Column<string>(type: "text", nullable: false),
                    AgencyNumber = table.Column<string>(type: "text", nullable: false),
                    Address = table.Column<string>(type: "text", nullable: false),
                    Telephone = table.Column<string>(type: "text", nullable: false),
                    OwnerName = table.Column<string>(type: "text", nullable: false),
                    OwnerAddress = table.Column<string>(type: "text", nullable: false),
                    TimeZone = table.Column<string>(type: "text", nullable: false),
                    TrackedFrom = table.Column<DateOnly>(type: "date", nullable: false),
                    IsExample = table.Column<bool>(type: "boolean", nullable: false),
                    IsArchived = table.Column<bool>(type: "boolean", nullable: false),
                    Version = table.Column<Guid>(type: "uuid", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Facility", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "HolidayList",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    Omitted = table.Column<List<string>>(type: "text[]", nullable: false),
                    Added = table.Column<string>(type: "text", nullable: false),
                    Version = table.Column<Guid>(type: "uuid", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_HolidayList", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "Installation",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    AuditSequence = table.Column<long>(type: "bigint", nullable: false),
                    AuditHash = table.Column<string>(type: "text", nullable: false),
                    BackupFailure = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Installation", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "MailboxPosition",
                columns: table => new
                {
                    Id = table.Column<int>(type: "integer", nullable: false),
                    Source = table.Column<string>(type: "text", nullable: false),
                    LastUid = table.Column<long>(type: "bigint", nullable: false),
                    CheckedAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    Failures = table.Column<int>(type: "integer", nullable: false),
                    Outcome = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_MailboxPosition", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "OutgoingMail",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    Kind = table.Column<string>(type: "text", nullable: false),
                    Key = table.Column<string>(type: "text", nullable: true),
                    To = table.Column<string>(type: "text", nullable: false),
                    Cc = table.Column<string>(type: "text", nullable: false),
                    SenderName = table.Column<string>(type: "text", nullable: false),
                    ReplyTo = table.Column<string>(type: "text", nullable: false),
                    Subject = table.Column<string>(type: "text", nullable: false),
                    Text = table.Column<string>(type: "text", nullable: false),
                    Html = table.Column<string>(type: "text", nullable: false),
                    IsSecret = table.Column<bool>(type: "boolean", nullable: false),
                    Attachments = table.Column<string>(type: "text", nullable: false),
                    References = table.Column<string>(type: "text", nullable: false),
                    MessageId = table.Column<string>(type: "text", nullable: false),
                    QueuedAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    Status = table.Column<string>(type: "text", nullable: false),
                    Attempts = table.Column<int>(type: "integer", nullable: false),
                    NextAttemptAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    ClaimedUntil = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    From = table.Column<string>(type: "text", nullable: false),
                    AttemptedAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    FinishedAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: true),
                    Outcome = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_OutgoingMail", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "SearchEntry",
                columns: table => new
                {
                    Id = table.Column<long>(type: "bigint", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    SourceId = table.Column<Guid>(type: "uuid", nullable: false),
                    Kind = table.Column<string>(type: "text", nullable: false),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false),
                    CaseId = table.Column<Guid>(type: "uuid", nullable: true),
                    Audience = table.Column<string>(type: "text", nullable: false),
                    On = table.Column<DateOnly>(type: "date", nullable: false),
                    IsFromFile = table.Column<bool>(type: "boolean", nullable: false),
                    ReadingsLeft = table.Column<int>(type: "integer", nullable: false),
                    Files = table.Column<string>(type: "text", nullable: false),
                    Link = table.Column<string>(type: "text", nullable: false),
                    Title = table.Column<string>(type: "text", nullable: false),
                    Text = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_SearchEntry", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "StoredContent",
                columns: table => new
                {
                    Hash = table.Column<string>(type: "text", nullable: false),
                    Length = table.Column<long>(type: "bigint", nullable: false),
                    Name = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_StoredContent", x => x.Hash);
                });

            migrationBuilder.CreateTable(
                name: "StoredDefinition",
                columns: table => new
                {
                    Hash = table.Column<string>(type: "text", nullable: false),
                    ProcessId = table.Column<string>(type: "text", nullable: false),
                    Source = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_StoredDefinition", x => x.Hash);
                });

            migrationBuilder.CreateTable(
                name: "StoredMailServer",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    Protocol = table.Column<string>(type: "text", nullable: false),
                    Server = table.Column<string>(type: "text", nullable: false),
                    EncryptedSecrets = table.Column<string>(type: "text", nullable: false),
                    Version = table.Column<Guid>(type: "uuid", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_StoredMailServer", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "SweepRecord",
                columns: table => new
                {
                    Id = table.Column<int>(type: "integer", nullable: false),
                    RanAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    Failure = table.Column<string>(type: "text", nullable: true),
                    ListensOn = table.Column<string>(type: "text", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_SweepRecord", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "ToldIncident",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    MonitorId = table.Column<Guid>(type: "uuid", nullable: false),
                    Kind = table.Column<string>(type: "text", nullable: false),
                    LimitId = table.Column<Guid>(type: "uuid", nullable: true),
                    Start = table.Column<DateTime>(type: "timestamp without time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_ToldIncident", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "UnwatchedChange",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    DeviceId = table.Column<Guid>(type: "uuid", nullable: false),
                    From = table.Column<DateTime>(type: "timestamp without time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_UnwatchedChange", x => x.Id);
                });

            migrationBuilder.CreateTable(
                name: "ApiToken",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    UserId = table.Column<Guid>(type: "uuid", nullable: false),
                    Name = table.Column<string>(type: "text", nullable: false),
                    CanWrite = table.Column<bool>(type: "boolean", nullable: false),
                    CreatedAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    ExpiresAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: true),
                    LastUsedAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: true),
                    Hash = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_ApiToken", x => x.Id);
                    table.ForeignKey(
                        name: "FK_ApiToken_AspNetUsers_UserId",
                        column: x => x.UserId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "AspNetUserClaims",
                columns: table => new
                {
                    Id = table.Column<int>(type: "integer", nullable: false)
                        .Annotation("Npgsql:ValueGenerationStrategy", NpgsqlValueGenerationStrategy.IdentityByDefaultColumn),
                    UserId = table.Column<Guid>(type: "uuid", nullable: false),
                    ClaimType = table.Column<string>(type: "text", nullable: true),
                    ClaimValue = table.Column<string>(type: "text", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_AspNetUserClaims", x => x.Id);
                    table.ForeignKey(
                        name: "FK_AspNetUserClaims_AspNetUsers_UserId",
                        column: x => x.UserId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "AspNetUserLogins",
                columns: table => new
                {
                    LoginProvider = table.Column<string>(type: "text", nullable: false),
                    ProviderKey = table.Column<string>(type: "text", nullable: false),
                    ProviderDisplayName = table.Column<string>(type: "text", nullable: true),
                    UserId = table.Column<Guid>(type: "uuid", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_AspNetUserLogins", x => new { x.LoginProvider, x.ProviderKey });
                    table.ForeignKey(
                        name: "FK_AspNetUserLogins_AspNetUsers_UserId",
                        column: x => x.UserId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "AspNetUserTokens",
                columns: table => new
                {
                    UserId = table.Column<Guid>(type: "uuid", nullable: false),
                    LoginProvider = table.Column<string>(type: "text", nullable: false),
                    Name = table.Column<string>(type: "text", nullable: false),
                    Value = table.Column<string>(type: "text", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_AspNetUserTokens", x => new { x.UserId, x.LoginProvider, x.Name });
                    table.ForeignKey(
                        name: "FK_AspNetUserTokens_AspNetUsers_UserId",
                        column: x => x.UserId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "NoticePreference",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    UserId = table.Column<Guid>(type: "uuid", nullable: false),
                    LeadDays = table.Column<string>(type: "text", nullable: false),
                    WantsDigest = table.Column<bool>(type: "boolean", nullable: false),
                    FeedHash = table.Column<string>(type: "text", nullable: true),
                    Version = table.Column<Guid>(type: "uuid", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_NoticePreference", x => x.Id);
                    table.ForeignKey(
                        name: "FK_NoticePreference_AspNetUsers_UserId",
                        column: x => x.UserId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "PasswordLink",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    UserId = table.Column<Guid>(type: "uuid", nullable: false),
                    Hash = table.Column<string>(type: "text", nullable: false),
                    IssuedAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    ExpiresAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_PasswordLink", x => x.Id);
                    table.ForeignKey(
                        name: "FK_PasswordLink_AspNetUsers_UserId",
                        column: x => x.UserId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "Contact",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    Kind = table.Column<string>(type: "text", nullable: false),
                    Name = table.Column<string>(type: "text", nullable: false),
                    JobTitle = table.Column<string>(type: "text", nullable: false),
                    Organization = table.Column<string>(type: "text", nullable: false),
                    Address = table.Column<string>(type: "text", nullable: false),
                    Telephone = table.Column<string>(type: "text", nullable: false),
                    Email = table.Column<string>(type: "text", nullable: false),
                    IsPrimary = table.Column<bool>(type: "boolean", nullable: false),
                    Version = table.Column<Guid>(type: "uuid", nullable: false),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Contact", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Contact_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "ControlEquipment",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    Name = table.Column<string>(type: "text", nullable: false),
                    Kind = table.Column<string>(type: "text", nullable: false),
                    Pollutant = table.Column<string>(type: "text", nullable: false),
                    Manufacturer = table.Column<string>(type: "text", nullable: false),
                    Model = table.Column<string>(type: "text", nullable: false),
                    SerialNumber = table.Column<string>(type: "text", nullable: false),
                    CaptureSystem = table.Column<string>(type: "text", nullable: false),
                    InstalledOn = table.Column<DateOnly>(type: "date", nullable: true),
                    DeviceIds = table.Column<List<Guid>>(type: "uuid[]", nullable: false),
                    Version = table.Column<Guid>(type: "uuid", nullable: false),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_ControlEquipment", x => x.Id);
                    table.ForeignKey(
                        name: "FK_ControlEquipment_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "DutyProgress",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false),
                    Through = table.Column<DateOnly>(type: "date", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_DutyProgress", x => x.Id);
                    table.ForeignKey(
                        name: "FK_DutyProgress_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "Fuel",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    Name = table.Column<string>(type: "text", nullable: false),
                    Type = table.Column<string>(type: "text", nullable: false),
                    HeatingValue = table.Column<double>(type: "double precision", nullable: false),
                    HeatingValueUnit = table.Column<string>(type: "text", nullable: false),
                    Sulfur = table.Column<double>(type: "double precision", nullable: true),
                    Source = table.Column<string>(type: "text", nullable: false),
                    Scc = table.Column<string>(type: "text", nullable: false),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false),
                    Paper = table.Column<string>(type: "text", nullable: true),
                    ImportedFrom = table.Column<string>(type: "text", nullable: true),
                    ImportedLine = table.Column<int>(type: "integer", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Fuel", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Fuel_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "FuelSupplier",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    Name = table.Column<string>(type: "text", nullable: false),
                    Address = table.Column<string>(type: "text", nullable: false),
                    Telephone = table.Column<string>(type: "text", nullable: false),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false),
                    Paper = table.Column<string>(type: "text", nullable: true),
                    ImportedFrom = table.Column<string>(type: "text", nullable: true),
                    ImportedLine = table.Column<int>(type: "integer", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_FuelSupplier", x => x.Id);
                    table.ForeignKey(
                        name: "FK_FuelSupplier_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "Import",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false),
                    Number = table.Column<int>(type: "integer", nullable: false),
                    Kind = table.Column<string>(type: "text", nullable: false),
                    File = table.Column<string>(type: "text", nullable: false),
                    Mapping = table.Column<string>(type: "text", nullable: false),
                    ProfileName = table.Column<string>(type: "text", nullable: true),
                    At = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    By = table.Column<string>(type: "text", nullable: false),
                    Start = table.Column<DateTime>(type: "timestamp without time zone", nullable: false),
                    End = table.Column<DateTime>(type: "timestamp without time zone", nullable: false),
                    Rows = table.Column<int>(type: "integer", nullable: false),
                    Overlap = table.Column<string>(type: "text", nullable: false),
                    Added = table.Column<int>(type: "integer", nullable: false),
                    Repeated = table.Column<int>(type: "integer", nullable: false),
                    Differing = table.Column<int>(type: "integer", nullable: false),
                    Warnings = table.Column<string>(type: "text", nullable: false),
                    SkippedCount = table.Column<int>(type: "integer", nullable: false),
                    Skipped = table.Column<string>(type: "text", nullable: false),
                    UndoneAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: true),
                    UndoneBy = table.Column<string>(type: "text", nullable: true),
                    UndoneBecause = table.Column<string>(type: "text", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Import", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Import_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "ImportProfile",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    Name = table.Column<string>(type: "text", nullable: false),
                    Mapping = table.Column<string>(type: "text", nullable: false),
                    Overlap = table.Column<string>(type: "text", nullable: false),
                    WatchedFolder = table.Column<string>(type: "text", nullable: true),
                    Version = table.Column<Guid>(type: "uuid", nullable: false),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_ImportProfile", x => x.Id);
                    table.ForeignKey(
                        name: "FK_ImportProfile_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "Material",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    Name = table.Column<string>(type: "text", nullable: false),
                    Number = table.Column<string>(type: "text", nullable: false),
                    Kind = table.Column<string>(type: "text", nullable: false),
                    Density = table.Column<double>(type: "double precision", nullable: false),
                    Volatiles = table.Column<double>(type: "double precision", nullable: false),
                    Water = table.Column<double>(type: "double precision", nullable: false),
                    Exempt = table.Column<double>(type: "double precision", nullable: false),
                    ExemptDensity = table.Column<double>(type: "double precision", nullable: true),
                    Solids = table.Column<double>(type: "double precision", nullable: true),
                    Data = table.Column<string>(type: "text", nullable: false),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false),
                    Paper = table.Column<string>(type: "text", nullable: true),
                    ImportedFrom = table.Column<string>(type: "text", nullable: true),
                    ImportedLine = table.Column<int>(type: "integer", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Material", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Material_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "Membership",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    UserId = table.Column<Guid>(type: "uuid", nullable: false),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false),
                    Role = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Membership", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Membership_AspNetUsers_UserId",
                        column: x => x.UserId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_Membership_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "Permit",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    Number = table.Column<string>(type: "text", nullable: false),
                    Kind = table.Column<string>(type: "text", nullable: false),
                    IssuedOn = table.Column<DateOnly>(type: "date", nullable: true),
                    ExpiresOn = table.Column<DateOnly>(type: "date", nullable: true),
                    Version = table.Column<Guid>(type: "uuid", nullable: false),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Permit", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Permit_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "MailAttempt",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    MailId = table.Column<Guid>(type: "uuid", nullable: false),
                    At = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    Status = table.Column<string>(type: "text", nullable: false),
                    Outcome = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_MailAttempt", x => x.Id);
                    table.ForeignKey(
                        name: "FK_MailAttempt_OutgoingMail_MailId",
                        column: x => x.MailId,
                        principalTable: "OutgoingMail",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "Notice",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    UserId = table.Column<Guid>(type: "uuid", nullable: false),
                    Day = table.Column<DateOnly>(type: "date", nullable: false),
                    HasDigest = table.Column<bool>(type: "boolean", nullable: false),
                    MailId = table.Column<Guid>(type: "uuid", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Notice", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Notice_AspNetUsers_UserId",
                        column: x => x.UserId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_Notice_OutgoingMail_MailId",
                        column: x => x.MailId,
                        principalTable: "OutgoingMail",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "ControlEfficiency",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    ControlId = table.Column<Guid>(type: "uuid", nullable: false),
                    From = table.Column<DateOnly>(type: "date", nullable: false),
                    Capture = table.Column<double>(type: "double precision", nullable: true),
                    CaptureMethod = table.Column<string>(type: "text", nullable: false),
                    Removal = table.Column<double>(type: "double precision", nullable: true),
                    RemovalMethod = table.Column<string>(type: "text", nullable: false),
                    TestedOn = table.Column<DateOnly>(type: "date", nullable: true),
                    Place = table.Column<double>(type: "double precision", nullable: true),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false),
                    Paper = table.Column<string>(type: "text", nullable: true),
                    ImportedFrom = table.Column<string>(type: "text", nullable: true),
                    ImportedLine = table.Column<int>(type: "integer", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_ControlEfficiency", x => x.Id);
                    table.ForeignKey(
                        name: "FK_ControlEfficiency_ControlEquipment_ControlId",
                        column: x => x.ControlId,
                        principalTable: "ControlEquipment",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_ControlEfficiency_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "ControlTime",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    On = table.Column<DateOnly>(type: "date", nullable: false),
                    ControlId = table.Column<Guid>(type: "uuid", nullable: false),
                    Quantity = table.Column<double>(type: "double precision", nullable: false),
                    Source = table.Column<string>(type: "text", nullable: false),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false),
                    Paper = table.Column<string>(type: "text", nullable: true),
                    ImportedFrom = table.Column<string>(type: "text", nullable: true),
                    ImportedLine = table.Column<int>(type: "integer", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_ControlTime", x => x.Id);
                    table.ForeignKey(
                        name: "FK_ControlTime_ControlEquipment_ControlId",
                        column: x => x.ControlId,
                        principalTable: "ControlEquipment",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_ControlTime_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "BlendPart",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    On = table.Column<DateOnly>(type: "date", nullable: false),
                    BlendId = table.Column<Guid>(type: "uuid", nullable: false),
                    FuelId = table.Column<Guid>(type: "uuid", nullable: false),
                    Weight = table.Column<double>(type: "double precision", nullable: false),
                    Sulfur = table.Column<double>(type: "double precision", nullable: false),
                    Method = table.Column<string>(type: "text", nullable: false),
                    Meter = table.Column<string>(type: "text", nullable: false),
                    CalibratedOn = table.Column<DateOnly>(type: "date", nullable: true),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false),
                    Paper = table.Column<string>(type: "text", nullable: true),
                    ImportedFrom = table.Column<string>(type: "text", nullable: true),
                    ImportedLine = table.Column<int>(type: "integer", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_BlendPart", x => x.Id);
                    table.ForeignKey(
                        name: "FK_BlendPart_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_BlendPart_Fuel_BlendId",
                        column: x => x.BlendId,
                        principalTable: "Fuel",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_BlendPart_Fuel_FuelId",
                        column: x => x.FuelId,
                        principalTable: "Fuel",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "FuelDelivery",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    On = table.Column<DateOnly>(type: "date", nullable: false),
                    FuelId = table.Column<Guid>(type: "uuid", nullable: false),
                    Ticket = table.Column<string>(type: "text", nullable: false),
                    Quantity = table.Column<double>(type: "double precision", nullable: false),
                    Unit = table.Column<string>(type: "text", nullable: false),
                    SupplierId = table.Column<Guid>(type: "uuid", nullable: true),
                    MaximumSulfur = table.Column<double>(type: "double precision", nullable: true),
                    HasStatement = table.Column<bool>(type: "boolean", nullable: false),
                    Method = table.Column<string>(type: "text", nullable: false),
                    Result = table.Column<double>(type: "double precision", nullable: true),
                    Mercury = table.Column<double>(type: "double precision", nullable: true),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false),
                    Paper = table.Column<string>(type: "text", nullable: true),
                    ImportedFrom = table.Column<string>(type: "text", nullable: true),
                    ImportedLine = table.Column<int>(type: "integer", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_FuelDelivery", x => x.Id);
                    table.ForeignKey(
                        name: "FK_FuelDelivery_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_FuelDelivery_FuelSupplier_SupplierId",
                        column: x => x.SupplierId,
                        principalTable: "FuelSupplier",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_FuelDelivery_Fuel_FuelId",
                        column: x => x.FuelId,
                        principalTable: "Fuel",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "Device",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    Name = table.Column<string>(type: "text", nullable: false),
                    Kind = table.Column<string>(type: "text", nullable: false),
                    PermitId = table.Column<Guid>(type: "uuid", nullable: true),
                    Description = table.Column<string>(type: "text", nullable: false),
                    Manufacturer = table.Column<string>(type: "text", nullable: false),
                    Model = table.Column<string>(type: "text", nullable: false),
                    SerialNumber = table.Column<string>(type: "text", nullable: false),
                    Fuels = table.Column<string>(type: "text", nullable: false),
                    RatedCapacity = table.Column<double>(type: "double precision", nullable: true),
                    CapacityUnit = table.Column<string>(type: "text", nullable: false),
                    StackDescription = table.Column<string>(type: "text", nullable: false),
                    StartedOn = table.Column<DateOnly>(type: "date", nullable: true),
                    RetiredOn = table.Column<DateOnly>(type: "date", nullable: true),
                    Version = table.Column<Guid>(type: "uuid", nullable: false),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Device", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Device_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_Device_Permit_PermitId",
                        column: x => x.PermitId,
                        principalTable: "Permit",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "NoticeItem",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    ObligationId = table.Column<Guid>(type: "uuid", nullable: false),
                    Due = table.Column<DateOnly>(type: "date", nullable: false),
                    SendBy = table.Column<DateOnly>(type: "date", nullable: false),
                    AssigneeId = table.Column<Guid>(type: "uuid", nullable: true),
                    IsReminder = table.Column<bool>(type: "boolean", nullable: false),
                    NoticeId = table.Column<Guid>(type: "uuid", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_NoticeItem", x => x.Id);
                    table.ForeignKey(
                        name: "FK_NoticeItem_Notice_NoticeId",
                        column: x => x.NoticeId,
                        principalTable: "Notice",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "Case",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false),
                    DeviceId = table.Column<Guid>(type: "uuid", nullable: true),
                    Number = table.Column<string>(type: "text", nullable: false),
                    ProcessId = table.Column<string>(type: "text", nullable: false),
                    DefinitionHash = table.Column<string>(type: "text", nullable: false),
                    Title = table.Column<string>(type: "text", nullable: false),
                    Status = table.Column<string>(type: "text", nullable: false),
                    Stage = table.Column<string>(type: "text", nullable: false),
                    Facts = table.Column<string>(type: "text", nullable: false),
                    AssigneeId = table.Column<Guid>(type: "uuid", nullable: true),
                    ParentId = table.Column<Guid>(type: "uuid", nullable: true),
                    DutyKey = table.Column<string>(type: "text", nullable: true),
                    OpenedOn = table.Column<DateOnly>(type: "date", nullable: false),
                    Changes = table.Column<int>(type: "integer", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Case", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Case_Case_ParentId",
                        column: x => x.ParentId,
                        principalTable: "Case",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_Case_Device_DeviceId",
                        column: x => x.DeviceId,
                        principalTable: "Device",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_Case_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "CemsMonitor",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    DeviceId = table.Column<Guid>(type: "uuid", nullable: false),
                    Name = table.Column<string>(type: "text", nullable: false),
                    Parameter = table.Column<string>(type: "text", nullable: false),
                    Unit = table.Column<string>(type: "text", nullable: false),
                    Span = table.Column<double>(type: "double precision", nullable: true),
                    Specification = table.Column<string>(type: "text", nullable: false),
                    IsPart75 = table.Column<bool>(type: "boolean", nullable: false),
                    Manufacturer = table.Column<string>(type: "text", nullable: false),
                    Model = table.Column<string>(type: "text", nullable: false),
                    SerialNumber = table.Column<string>(type: "text", nullable: false),
                    MeasurementMethod = table.Column<string>(type: "text", nullable: false),
                    CertifiedOn = table.Column<DateOnly>(type: "date", nullable: true),
                    Version = table.Column<Guid>(type: "uuid", nullable: false),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_CemsMonitor", x => x.Id);
                    table.ForeignKey(
                        name: "FK_CemsMonitor_Device_DeviceId",
                        column: x => x.DeviceId,
                        principalTable: "Device",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_CemsMonitor_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "DailyUse",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    On = table.Column<DateOnly>(type: "date", nullable: false),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false),
                    Paper = table.Column<string>(type: "text", nullable: true),
                    ImportedFrom = table.Column<string>(type: "text", nullable: true),
                    ImportedLine = table.Column<int>(type: "integer", nullable: true),
                    DeviceId = table.Column<Guid>(type: "uuid", nullable: false),
                    MaterialId = table.Column<Guid>(type: "uuid", nullable: false),
                    Quantity = table.Column<double>(type: "double precision", nullable: false),
                    Unit = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_DailyUse", x => x.Id);
                    table.ForeignKey(
                        name: "FK_DailyUse_Device_DeviceId",
                        column: x => x.DeviceId,
                        principalTable: "Device",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_DailyUse_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_DailyUse_Material_MaterialId",
                        column: x => x.MaterialId,
                        principalTable: "Material",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "DeviceAnswers",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    DeviceId = table.Column<Guid>(type: "uuid", nullable: false),
                    AssigneeId = table.Column<Guid>(type: "uuid", nullable: true),
                    CountsByQuarters = table.Column<bool>(type: "boolean", nullable: false),
                    IsInEmissionStatement = table.Column<bool>(type: "boolean", nullable: false),
                    MaxProductionOn = table.Column<DateOnly>(type: "date", nullable: true),
                    NoxRact = table.Column<string>(type: "text", nullable: false),
                    HeatInput = table.Column<double>(type: "double precision", nullable: true),
                    IsAdjustable = table.Column<bool>(type: "boolean", nullable: false),
                    AwaitsFirstNoxTest = table.Column<bool>(type: "boolean", nullable: false),
                    NoxSubjectSince = table.Column<DateOnly>(type: "date", nullable: true),
                    LastNoxTest = table.Column<DateOnly>(type: "date", nullable: true),
                    LastTuneUp = table.Column<DateOnly>(type: "date", nullable: true),
                    TuneUpMonths = table.Column<int>(type: "integer", nullable: false),
                    VocControl = table.Column<string>(type: "text", nullable: false),
                    HasPermanentEnclosure = table.Column<bool>(type: "boolean", nullable: false),
                    AwaitsFirstVocTest = table.Column<bool>(type: "boolean", nullable: false),
                    VocSubjectSince = table.Column<DateOnly>(type: "date", nullable: true),
                    ControlStartedOn = table.Column<DateOnly>(type: "date", nullable: true),
                    LastVocTest = table.Column<DateOnly>(type: "date", nullable: true),
                    VerifiesPerformance = table.Column<bool>(type: "boolean", nullable: false),
                    LastVerification = table.Column<DateOnly>(type: "date", nullable: true),
                    RecoveryDays = table.Column<int>(type: "integer", nullable: false),
                    LastRecoveryEnd = table.Column<DateOnly>(type: "date", nullable: true),
                    Uncertified = table.Column<string>(type: "text", nullable: false),
                    IsNewDevice = table.Column<bool>(type: "boolean", nullable: false),
                    InstallationOn = table.Column<DateOnly>(type: "date", nullable: true),
                    LastGasAudit = table.Column<DateOnly>(type: "date", nullable: true),
                    LastRata = table.Column<DateOnly>(type: "date", nullable: true),
                    LastThermocoupleCalibration = table.Column<DateOnly>(type: "date", nullable: true),
                    ChecksFuelMeterUnderPart75 = table.Column<bool>(type: "boolean", nullable: false),
                    NeedsApprovedAudits = table.Column<bool>(type: "boolean", nullable: false),
                    LastOpacityAudit = table.Column<DateOnly>(type: "date", nullable: true),
                    LastZeroAlignment = table.Column<DateOnly>(type: "date", nullable: true),
                    AuditsAtFederalFrequency = table.Column<bool>(type: "boolean", nullable: false),
                    TankRoof = table.Column<string>(type: "text", nullable: false),
                    InspectionMonths = table.Column<int>(type: "integer", nullable: false),
                    LastInspection = table.Column<DateOnly>(type: "date", nullable: true),
                    HasVaporMountedSeal = table.Column<bool>(type: "boolean", nullable: false),
                    LastGapMeasurement = table.Column<DateOnly>(type: "date", nullable: true),
                    AwaitsVisibleEmissionsTest = table.Column<bool>(type: "boolean", nullable: false),
                    Version = table.Column<Guid>(type: "uuid", nullable: false),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_DeviceAnswers", x => x.Id);
                    table.ForeignKey(
                        name: "FK_DeviceAnswers_Device_DeviceId",
                        column: x => x.DeviceId,
                        principalTable: "Device",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_DeviceAnswers_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "DeviceReduction",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    OperatingAbove = table.Column<double>(type: "double precision", nullable: false),
                    Fuel = table.Column<string>(type: "text", nullable: true),
                    Fd = table.Column<double>(type: "double precision", nullable: true),
                    Fc = table.Column<double>(type: "double precision", nullable: true),
                    MoisturePercent = table.Column<double>(type: "double precision", nullable: true),
                    Version = table.Column<Guid>(type: "uuid", nullable: false),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_DeviceReduction", x => x.Id);
                    table.ForeignKey(
                        name: "FK_DeviceReduction_Device_Id",
                        column: x => x.Id,
                        principalTable: "Device",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_DeviceReduction_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "EmissionFactor",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    DeviceId = table.Column<Guid>(type: "uuid", nullable: false),
                    FuelId = table.Column<Guid>(type: "uuid", nullable: false),
                    Pollutant = table.Column<string>(type: "text", nullable: false),
                    Value = table.Column<double>(type: "double precision", nullable: false),
                    Unit = table.Column<string>(type: "text", nullable: false),
                    TimesSulfur = table.Column<bool>(type: "boolean", nullable: false),
                    IsBeforeControl = table.Column<bool>(type: "boolean", nullable: false),
                    From = table.Column<DateOnly>(type: "date", nullable: true),
                    Source = table.Column<string>(type: "text", nullable: false),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false),
                    Paper = table.Column<string>(type: "text", nullable: true),
                    ImportedFrom = table.Column<string>(type: "text", nullable: true),
                    ImportedLine = table.Column<int>(type: "integer", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_EmissionFactor", x => x.Id);
                    table.ForeignKey(
                        name: "FK_EmissionFactor_Device_DeviceId",
                        column: x => x.DeviceId,
                        principalTable: "Device",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_EmissionFactor_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_EmissionFactor_Fuel_FuelId",
                        column: x => x.FuelId,
                        principalTable: "Fuel",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "EmissionLimit",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    DeviceId = table.Column<Guid>(type: "uuid", nullable: false),
                    Pollutant = table.Column<string>(type: "text", nullable: false),
                    Value = table.Column<double>(type: "double precision", nullable: false),
                    Unit = table.Column<string>(type: "text", nullable: false),
                    ReferenceOxygen = table.Column<double>(type: "double precision", nullable: true),
                    Averaging = table.Column<string>(type: "text", nullable: false),
                    AveragingLength = table.Column<int>(type: "integer", nullable: true),
                    Citation = table.Column<string>(type: "text", nullable: false),
                    Version = table.Column<Guid>(type: "uuid", nullable: false),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_EmissionLimit", x => x.Id);
                    table.ForeignKey(
                        name: "FK_EmissionLimit_Device_DeviceId",
                        column: x => x.DeviceId,
                        principalTable: "Device",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_EmissionLimit_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "FountainReading",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    On = table.Column<DateOnly>(type: "date", nullable: false),
                    DeviceId = table.Column<Guid>(type: "uuid", nullable: false),
                    Shift = table.Column<string>(type: "text", nullable: false),
                    Method = table.Column<string>(type: "text", nullable: false),
                    Voc = table.Column<double>(type: "double precision", nullable: false),
                    VocLimit = table.Column<double>(type: "double precision", nullable: true),
                    Temperature = table.Column<double>(type: "double precision", nullable: true),
                    TemperatureLimit = table.Column<double>(type: "double precision", nullable: true),
                    CalibratedOn = table.Column<DateOnly>(type: "date", nullable: true),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false),
                    Paper = table.Column<string>(type: "text", nullable: true),
                    ImportedFrom = table.Column<string>(type: "text", nullable: true),
                    ImportedLine = table.Column<int>(type: "integer", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_FountainReading", x => x.Id);
                    table.ForeignKey(
                        name: "FK_FountainReading_Device_DeviceId",
                        column: x => x.DeviceId,
                        principalTable: "Device",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_FountainReading_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "FuelBurned",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    On = table.Column<DateOnly>(type: "date", nullable: false),
                    DeviceId = table.Column<Guid>(type: "uuid", nullable: false),
                    FuelId = table.Column<Guid>(type: "uuid", nullable: false),
                    Quantity = table.Column<double>(type: "double precision", nullable: false),
                    Unit = table.Column<string>(type: "text", nullable: false),
                    HeatingValue = table.Column<double>(type: "double precision", nullable: true),
                    Sulfur = table.Column<double>(type: "double precision", nullable: true),
                    Source = table.Column<string>(type: "text", nullable: false),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false),
                    Paper = table.Column<string>(type: "text", nullable: true),
                    ImportedFrom = table.Column<string>(type: "text", nullable: true),
                    ImportedLine = table.Column<int>(type: "integer", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_FuelBurned", x => x.Id);
                    table.ForeignKey(
                        name: "FK_FuelBurned_Device_DeviceId",
                        column: x => x.DeviceId,
                        principalTable: "Device",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_FuelBurned_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_FuelBurned_Fuel_FuelId",
                        column: x => x.FuelId,
                        principalTable: "Fuel",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "MonthlyUse",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    On = table.Column<DateOnly>(type: "date", nullable: false),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false),
                    Paper = table.Column<string>(type: "text", nullable: true),
                    ImportedFrom = table.Column<string>(type: "text", nullable: true),
                    ImportedLine = table.Column<int>(type: "integer", nullable: true),
                    DeviceId = table.Column<Guid>(type: "uuid", nullable: false),
                    MaterialId = table.Column<Guid>(type: "uuid", nullable: false),
                    Quantity = table.Column<double>(type: "double precision", nullable: false),
                    Unit = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_MonthlyUse", x => x.Id);
                    table.ForeignKey(
                        name: "FK_MonthlyUse_Device_DeviceId",
                        column: x => x.DeviceId,
                        principalTable: "Device",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_MonthlyUse_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_MonthlyUse_Material_MaterialId",
                        column: x => x.MaterialId,
                        principalTable: "Material",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "StatedTotal",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    Year = table.Column<int>(type: "integer", nullable: false),
                    DeviceId = table.Column<Guid>(type: "uuid", nullable: false),
                    Pollutant = table.Column<string>(type: "text", nullable: false),
                    Tons = table.Column<double>(type: "double precision", nullable: false),
                    Source = table.Column<string>(type: "text", nullable: false),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false),
                    Paper = table.Column<string>(type: "text", nullable: true),
                    ImportedFrom = table.Column<string>(type: "text", nullable: true),
                    ImportedLine = table.Column<int>(type: "integer", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_StatedTotal", x => x.Id);
                    table.ForeignKey(
                        name: "FK_StatedTotal_Device_DeviceId",
                        column: x => x.DeviceId,
                        principalTable: "Device",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_StatedTotal_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "CaseEvent",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    CaseId = table.Column<Guid>(type: "uuid", nullable: false),
                    Sequence = table.Column<int>(type: "integer", nullable: false),
                    Kind = table.Column<string>(type: "text", nullable: false),
                    Key = table.Column<string>(type: "text", nullable: true),
                    Title = table.Column<string>(type: "text", nullable: false),
                    On = table.Column<DateOnly>(type: "date", nullable: false),
                    Facts = table.Column<string>(type: "text", nullable: false),
                    Details = table.Column<string>(type: "text", nullable: false),
                    Note = table.Column<string>(type: "text", nullable: false),
                    Due = table.Column<DateOnly>(type: "date", nullable: true),
                    SubmissionId = table.Column<Guid>(type: "uuid", nullable: true),
                    CauseId = table.Column<Guid>(type: "uuid", nullable: true),
                    RecordedAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    RecordedBy = table.Column<string>(type: "text", nullable: false),
                    Voided = table.Column<string>(type: "text", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_CaseEvent", x => x.Id);
                    table.ForeignKey(
                        name: "FK_CaseEvent_Case_CaseId",
                        column: x => x.CaseId,
                        principalTable: "Case",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "CaseInvitation",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    UserId = table.Column<Guid>(type: "uuid", nullable: false),
                    CaseId = table.Column<Guid>(type: "uuid", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_CaseInvitation", x => x.Id);
                    table.ForeignKey(
                        name: "FK_CaseInvitation_AspNetUsers_UserId",
                        column: x => x.UserId,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_CaseInvitation_Case_CaseId",
                        column: x => x.CaseId,
                        principalTable: "Case",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "CertificationRequest",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    CaseId = table.Column<Guid>(type: "uuid", nullable: false),
                    DocumentId = table.Column<string>(type: "text", nullable: false),
                    Title = table.Column<string>(type: "text", nullable: false),
                    AskedBy = table.Column<string>(type: "text", nullable: false),
                    AskedOn = table.Column<DateOnly>(type: "date", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_CertificationRequest", x => x.Id);
                    table.ForeignKey(
                        name: "FK_CertificationRequest_Case_CaseId",
                        column: x => x.CaseId,
                        principalTable: "Case",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "Document",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    Title = table.Column<string>(type: "text", nullable: false),
                    Tags = table.Column<List<string>>(type: "text[]", nullable: false),
                    Notes = table.Column<string>(type: "text", nullable: false),
                    Kind = table.Column<string>(type: "text", nullable: false),
                    DeviceId = table.Column<Guid>(type: "uuid", nullable: true),
                    CaseId = table.Column<Guid>(type: "uuid", nullable: true),
                    ExpiresOn = table.Column<DateOnly>(type: "date", nullable: true),
                    RetiredOn = table.Column<DateOnly>(type: "date", nullable: true),
                    RetainUntil = table.Column<DateOnly>(type: "date", nullable: true),
                    IsConfidential = table.Column<bool>(type: "boolean", nullable: false),
                    AddedOn = table.Column<DateOnly>(type: "date", nullable: false),
                    AddedById = table.Column<Guid>(type: "uuid", nullable: true),
                    Hash = table.Column<string>(type: "text", nullable: false),
                    Versions = table.Column<string>(type: "text", nullable: false),
                    Version = table.Column<Guid>(type: "uuid", nullable: false),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Document", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Document_Case_CaseId",
                        column: x => x.CaseId,
                        principalTable: "Case",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_Document_Device_DeviceId",
                        column: x => x.DeviceId,
                        principalTable: "Device",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_Document_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "DutyCase",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false),
                    Key = table.Column<string>(type: "text", nullable: false),
                    CaseId = table.Column<Guid>(type: "uuid", nullable: false),
                    Facts = table.Column<string>(type: "text", nullable: false),
                    IsWithdrawn = table.Column<bool>(type: "boolean", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_DutyCase", x => x.Id);
                    table.ForeignKey(
                        name: "FK_DutyCase_Case_CaseId",
                        column: x => x.CaseId,
                        principalTable: "Case",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_DutyCase_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "FormValue",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    CaseId = table.Column<Guid>(type: "uuid", nullable: false),
                    FormId = table.Column<string>(type: "text", nullable: false),
                    FieldId = table.Column<string>(type: "text", nullable: false),
                    Value = table.Column<string>(type: "text", nullable: false),
                    Version = table.Column<int>(type: "integer", nullable: false),
                    ChangedBy = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_FormValue", x => x.Id);
                    table.ForeignKey(
                        name: "FK_FormValue_Case_CaseId",
                        column: x => x.CaseId,
                        principalTable: "Case",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "MonitorAudit",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    CaseId = table.Column<Guid>(type: "uuid", nullable: false),
                    DeviceId = table.Column<Guid>(type: "uuid", nullable: false),
                    MonitorId = table.Column<Guid>(type: "uuid", nullable: false),
                    Kind = table.Column<string>(type: "text", nullable: false),
                    Completed = table.Column<DateTime>(type: "timestamp without time zone", nullable: false),
                    Passed = table.Column<bool>(type: "boolean", nullable: false),
                    Citation = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_MonitorAudit", x => x.Id);
                    table.ForeignKey(
                        name: "FK_MonitorAudit_Case_CaseId",
                        column: x => x.CaseId,
                        principalTable: "Case",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "Obligation",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false),
                    SourceId = table.Column<Guid>(type: "uuid", nullable: false),
                    Key = table.Column<string>(type: "text", nullable: false),
                    CaseId = table.Column<Guid>(type: "uuid", nullable: true),
                    DeviceId = table.Column<Guid>(type: "uuid", nullable: true),
                    Title = table.Column<string>(type: "text", nullable: false),
                    Subject = table.Column<string>(type: "text", nullable: false),
                    Link = table.Column<string>(type: "text", nullable: false),
                    IsAgencys = table.Column<bool>(type: "boolean", nullable: false),
                    Due = table.Column<DateOnly>(type: "date", nullable: false),
                    SendBy = table.Column<DateOnly>(type: "date", nullable: false),
                    Because = table.Column<string>(type: "text", nullable: false),
                    Citation = table.Column<string>(type: "text", nullable: false),
                    Status = table.Column<string>(type: "text", nullable: false),
                    MetOn = table.Column<DateOnly>(type: "date", nullable: true),
                    SubmissionId = table.Column<Guid>(type: "uuid", nullable: true),
                    AssigneeId = table.Column<Guid>(type: "uuid", nullable: true),
                    Revision = table.Column<int>(type: "integer", nullable: false),
                    ChangedAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Obligation", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Obligation_Case_CaseId",
                        column: x => x.CaseId,
                        principalTable: "Case",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_Obligation_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "QuarterLock",
                columns: table => new
                {
                    CaseId = table.Column<Guid>(type: "uuid", nullable: false),
                    DeviceId = table.Column<Guid>(type: "uuid", nullable: false),
                    Start = table.Column<DateTime>(type: "timestamp without time zone", nullable: false),
                    End = table.Column<DateTime>(type: "timestamp without time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_QuarterLock", x => x.CaseId);
                    table.ForeignKey(
                        name: "FK_QuarterLock_Case_CaseId",
                        column: x => x.CaseId,
                        principalTable: "Case",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_QuarterLock_Device_DeviceId",
                        column: x => x.DeviceId,
                        principalTable: "Device",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "Submission",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false),
                    CaseId = table.Column<Guid>(type: "uuid", nullable: false),
                    DocumentId = table.Column<string>(type: "text", nullable: false),
                    Title = table.Column<string>(type: "text", nullable: false),
                    Revision = table.Column<int>(type: "integer", nullable: false),
                    Addressee = table.Column<string>(type: "text", nullable: false),
                    File = table.Column<string>(type: "text", nullable: false),
                    Enclosures = table.Column<string>(type: "text", nullable: false),
                    Status = table.Column<string>(type: "text", nullable: false),
                    IsCertification = table.Column<bool>(type: "boolean", nullable: false),
                    PreparedElsewhere = table.Column<bool>(type: "boolean", nullable: false),
                    SignerId = table.Column<Guid>(type: "uuid", nullable: true),
                    SignerName = table.Column<string>(type: "text", nullable: false),
                    PreparedAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    Fingerprint = table.Column<string>(type: "text", nullable: false),
                    FrozenAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: true),
                    Delivery = table.Column<string>(type: "text", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Submission", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Submission_Case_CaseId",
                        column: x => x.CaseId,
                        principalTable: "Case",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_Submission_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "TestData",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    Kind = table.Column<string>(type: "text", nullable: false),
                    Measurements = table.Column<string>(type: "text", nullable: false),
                    Conditions = table.Column<string>(type: "text", nullable: false),
                    Logs = table.Column<string>(type: "text", nullable: false),
                    Sheets = table.Column<string>(type: "text", nullable: false),
                    Version = table.Column<Guid>(type: "uuid", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_TestData", x => x.Id);
                    table.ForeignKey(
                        name: "FK_TestData_Case_Id",
                        column: x => x.Id,
                        principalTable: "Case",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "DriftCheck",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    MonitorId = table.Column<Guid>(type: "uuid", nullable: false),
                    Completed = table.Column<DateTime>(type: "timestamp without time zone", nullable: false),
                    ZeroReference = table.Column<double>(type: "double precision", nullable: false),
                    ZeroResponse = table.Column<double>(type: "double precision", nullable: false),
                    HighReference = table.Column<double>(type: "double precision", nullable: false),
                    HighResponse = table.Column<double>(type: "double precision", nullable: false),
                    ImportId = table.Column<Guid>(type: "uuid", nullable: true),
                    VoidedBecause = table.Column<string>(type: "text", nullable: true),
                    Version = table.Column<Guid>(type: "uuid", nullable: false),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_DriftCheck", x => x.Id);
                    table.ForeignKey(
                        name: "FK_DriftCheck_CemsMonitor_MonitorId",
                        column: x => x.MonitorId,
                        principalTable: "CemsMonitor",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_DriftCheck_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "Explanation",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    MonitorId = table.Column<Guid>(type: "uuid", nullable: false),
                    Kind = table.Column<string>(type: "text", nullable: false),
                    LimitId = table.Column<Guid>(type: "uuid", nullable: true),
                    Start = table.Column<DateTime>(type: "timestamp without time zone", nullable: false),
                    End = table.Column<DateTime>(type: "timestamp without time zone", nullable: false),
                    Cause = table.Column<string>(type: "text", nullable: false),
                    Version = table.Column<Guid>(type: "uuid", nullable: false),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Explanation", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Explanation_CemsMonitor_MonitorId",
                        column: x => x.MonitorId,
                        principalTable: "CemsMonitor",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_Explanation_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "GasBottle",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    MonitorId = table.Column<Guid>(type: "uuid", nullable: false),
                    Level = table.Column<string>(type: "text", nullable: false),
                    Cylinder = table.Column<string>(type: "text", nullable: false),
                    Concentration = table.Column<double>(type: "double precision", nullable: true),
                    InstalledOn = table.Column<DateOnly>(type: "date", nullable: true),
                    ExpiresOn = table.Column<DateOnly>(type: "date", nullable: true),
                    Version = table.Column<Guid>(type: "uuid", nullable: false),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_GasBottle", x => x.Id);
                    table.ForeignKey(
                        name: "FK_GasBottle_CemsMonitor_MonitorId",
                        column: x => x.MonitorId,
                        principalTable: "CemsMonitor",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_GasBottle_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "LogEntry",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    DeviceId = table.Column<Guid>(type: "uuid", nullable: false),
                    MonitorId = table.Column<Guid>(type: "uuid", nullable: true),
                    Kind = table.Column<string>(type: "text", nullable: false),
                    Start = table.Column<DateTime>(type: "timestamp without time zone", nullable: false),
                    End = table.Column<DateTime>(type: "timestamp without time zone", nullable: true),
                    Reason = table.Column<string>(type: "text", nullable: false),
                    CorrectiveAction = table.Column<string>(type: "text", nullable: false),
                    Value = table.Column<double>(type: "double precision", nullable: true),
                    Like = table.Column<DateTime>(type: "timestamp without time zone", nullable: true),
                    Sequence = table.Column<int>(type: "integer", nullable: false),
                    EnteredBy = table.Column<string>(type: "text", nullable: false),
                    ImportId = table.Column<Guid>(type: "uuid", nullable: true),
                    VoidedBecause = table.Column<string>(type: "text", nullable: true),
                    Version = table.Column<Guid>(type: "uuid", nullable: false),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_LogEntry", x => x.Id);
                    table.ForeignKey(
                        name: "FK_LogEntry_CemsMonitor_MonitorId",
                        column: x => x.MonitorId,
                        principalTable: "CemsMonitor",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_LogEntry_Device_DeviceId",
                        column: x => x.DeviceId,
                        principalTable: "Device",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_LogEntry_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "MonitorReduction",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    Availability = table.Column<string>(type: "text", nullable: false),
                    IsWet = table.Column<bool>(type: "boolean", nullable: false),
                    DriftLimit = table.Column<double>(type: "double precision", nullable: true),
                    CalibratesWithoutGas = table.Column<bool>(type: "boolean", nullable: false),
                    MolecularWeight = table.Column<double>(type: "double precision", nullable: true),
                    ReportsByEmissionFactor = table.Column<bool>(type: "boolean", nullable: false),
                    RollsPlainMean = table.Column<bool>(type: "boolean", nullable: false),
                    ExemptsStartupAndShutdown = table.Column<bool>(type: "boolean", nullable: false),
                    AllowanceMinutes = table.Column<int>(type: "integer", nullable: true),
                    AllowanceWindowMinutes = table.Column<int>(type: "integer", nullable: true),
                    AllowanceCeiling = table.Column<double>(type: "double precision", nullable: true),
                    Version = table.Column<Guid>(type: "uuid", nullable: false),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_MonitorReduction", x => x.Id);
                    table.ForeignKey(
                        name: "FK_MonitorReduction_CemsMonitor_Id",
                        column: x => x.Id,
                        principalTable: "CemsMonitor",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_MonitorReduction_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "ReadingLayer",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    ImportId = table.Column<Guid>(type: "uuid", nullable: false),
                    Number = table.Column<int>(type: "integer", nullable: false),
                    DeviceId = table.Column<Guid>(type: "uuid", nullable: false),
                    MonitorId = table.Column<Guid>(type: "uuid", nullable: true),
                    OwnerId = table.Column<Guid>(type: "uuid", nullable: false),
                    Quantity = table.Column<string>(type: "text", nullable: false),
                    Start = table.Column<DateTime>(type: "timestamp without time zone", nullable: false),
                    End = table.Column<DateTime>(type: "timestamp without time zone", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_ReadingLayer", x => x.Id);
                    table.ForeignKey(
                        name: "FK_ReadingLayer_CemsMonitor_MonitorId",
                        column: x => x.MonitorId,
                        principalTable: "CemsMonitor",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_ReadingLayer_Device_DeviceId",
                        column: x => x.DeviceId,
                        principalTable: "Device",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_ReadingLayer_Import_ImportId",
                        column: x => x.ImportId,
                        principalTable: "Import",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "CertifiedFigures",
                columns: table => new
                {
                    SubmissionId = table.Column<Guid>(type: "uuid", nullable: false),
                    Rows = table.Column<string>(type: "text", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_CertifiedFigures", x => x.SubmissionId);
                    table.ForeignKey(
                        name: "FK_CertifiedFigures_Submission_SubmissionId",
                        column: x => x.SubmissionId,
                        principalTable: "Submission",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "Letter",
                columns: table => new
                {
                    Id = table.Column<Guid>(type: "uuid", nullable: false),
                    FacilityId = table.Column<Guid>(type: "uuid", nullable: true),
                    CaseId = table.Column<Guid>(type: "uuid", nullable: true),
                    ThreadId = table.Column<Guid>(type: "uuid", nullable: false),
                    ParentId = table.Column<Guid>(type: "uuid", nullable: true),
                    Status = table.Column<string>(type: "text", nullable: false),
                    Remark = table.Column<string>(type: "text", nullable: false),
                    Direction = table.Column<string>(type: "text", nullable: false),
                    Channel = table.Column<string>(type: "text", nullable: false),
                    SentOn = table.Column<DateOnly>(type: "date", nullable: true),
                    ReceivedOn = table.Column<DateOnly>(type: "date", nullable: true),
                    On = table.Column<DateOnly>(type: "date", nullable: false),
                    LoggedAt = table.Column<DateTime>(type: "timestamp with time zone", nullable: false),
                    Party = table.Column<string>(type: "text", nullable: false),
                    Subject = table.Column<string>(type: "text", nullable: false),
                    Text = table.Column<string>(type: "text", nullable: false),
                    Reference = table.Column<string>(type: "text", nullable: false),
                    Receipt = table.Column<string>(type: "text", nullable: false),
                    Attachments = table.Column<string>(type: "text", nullable: false),
                    Proof = table.Column<string>(type: "text", nullable: true),
                    Original = table.Column<string>(type: "text", nullable: true),
                    Envelope = table.Column<string>(type: "text", nullable: true),
                    SubmissionId = table.Column<Guid>(type: "uuid", nullable: true),
                    ReplyBy = table.Column<DateOnly>(type: "date", nullable: true),
                    AnsweredOn = table.Column<DateOnly>(type: "date", nullable: true),
                    IsInterim = table.Column<bool>(type: "boolean", nullable: false),
                    Outcome = table.Column<string>(type: "text", nullable: true),
                    EventId = table.Column<Guid>(type: "uuid", nullable: true),
                    IsNew = table.Column<bool>(type: "boolean", nullable: false),
                    IsAutomatic = table.Column<bool>(type: "boolean", nullable: false),
                    IsBounce = table.Column<bool>(type: "boolean", nullable: false),
                    MessageId = table.Column<string>(type: "text", nullable: true),
                    InReplyTo = table.Column<string>(type: "text", nullable: true),
                    Fingerprint = table.Column<string>(type: "text", nullable: true),
                    MailId = table.Column<Guid>(type: "uuid", nullable: true),
                    WriterId = table.Column<Guid>(type: "uuid", nullable: true),
                    Version = table.Column<Guid>(type: "uuid", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_Letter", x => x.Id);
                    table.ForeignKey(
                        name: "FK_Letter_Case_CaseId",
                        column: x => x.CaseId,
                        principalTable: "Case",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_Letter_Facility_FacilityId",
                        column: x => x.FacilityId,
                        principalTable: "Facility",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_Letter_Submission_SubmissionId",
                        column: x => x.SubmissionId,
                        principalTable: "Submission",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "ReadingBlock",
                columns: table => new
                {
                    LayerId = table.Column<Guid>(type: "uuid", nullable: false),
                    Day = table.Column<DateOnly>(type: "date", nullable: false),
                    Minutes = table.Column<byte[]>(type: "bytea", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_ReadingBlock", x => new { x.LayerId, x.Day });
                    table.ForeignKey(
                        name: "FK_ReadingBlock_ReadingLayer_LayerId",
                        column: x => x.LayerId,
                        principalTable: "ReadingLayer",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "IX_ApiToken_Hash",
                table: "ApiToken",
                column: "Hash",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_ApiToken_UserId",
                table: "ApiToken",
                column: "UserId");

            migrationBuilder.CreateIndex(
                name: "IX_AspNetUserClaims_UserId",
                table: "AspNetUserClaims",
                column: "UserId");

            migrationBuilder.CreateIndex(
                name: "IX_AspNetUserLogins_UserId",
                table: "AspNetUserLogins",
                column: "UserId");

            migrationBuilder.CreateIndex(
                name: "EmailIndex",
                table: "AspNetUsers",
                column: "NormalizedEmail");

            migrationBuilder.CreateIndex(
                name: "UserNameIndex",
                table: "AspNetUsers",
                column: "NormalizedUserName",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_AuditEntry_CaseId",
                table: "AuditEntry",
                column: "CaseId");

            migrationBuilder.CreateIndex(
                name: "IX_AuditEntry_FacilityId_Sequence",
                table: "AuditEntry",
                columns: new[] { "FacilityId", "Sequence" });

            migrationBuilder.CreateIndex(
                name: "IX_BlendPart_BlendId",
                table: "BlendPart",
                column: "BlendId");

            migrationBuilder.CreateIndex(
                name: "IX_BlendPart_FacilityId_On",
                table: "BlendPart",
                columns: new[] { "FacilityId", "On" });

            migrationBuilder.CreateIndex(
                name: "IX_BlendPart_FuelId",
                table: "BlendPart",
                column: "FuelId");

            migrationBuilder.CreateIndex(
                name: "IX_Case_DeviceId",
                table: "Case",
                column: "DeviceId");

            migrationBuilder.CreateIndex(
                name: "IX_Case_FacilityId_DutyKey",
                table: "Case",
                columns: new[] { "FacilityId", "DutyKey" },
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_Case_Number",
                table: "Case",
                column: "Number",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_Case_ParentId",
                table: "Case",
                column: "ParentId");

            migrationBuilder.CreateIndex(
                name: "IX_CaseEvent_CaseId_Sequence",
                table: "CaseEvent",
                columns: new[] { "CaseId", "Sequence" },
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_CaseEvent_CauseId",
                table: "CaseEvent",
                column: "CauseId");

            migrationBuilder.CreateIndex(
                name: "IX_CaseInvitation_CaseId",
                table: "CaseInvitation",
                column: "CaseId");

            migrationBuilder.CreateIndex(
                name: "IX_CaseInvitation_UserId_CaseId",
                table: "CaseInvitation",
                columns: new[] { "UserId", "CaseId" },
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_CemsMonitor_DeviceId",
                table: "CemsMonitor",
                column: "DeviceId");

            migrationBuilder.CreateIndex(
                name: "IX_CemsMonitor_FacilityId",
                table: "CemsMonitor",
                column: "FacilityId");

            migrationBuilder.CreateIndex(
                name: "IX_CertificationRequest_CaseId",
                table: "CertificationRequest",
                column: "CaseId");

            migrationBuilder.CreateIndex(
                name: "IX_Contact_FacilityId",
                table: "Contact",
                column: "FacilityId");

            migrationBuilder.CreateIndex(
                name: "IX_ControlEfficiency_ControlId",
                table: "ControlEfficiency",
                column: "ControlId");

            migrationBuilder.CreateIndex(
                name: "IX_ControlEfficiency_FacilityId",
                table: "ControlEfficiency",
                column: "FacilityId");

            migrationBuilder.CreateIndex(
                name: "IX_ControlEquipment_FacilityId",
                table: "ControlEquipment",
                column: "FacilityId");

            migrationBuilder.CreateIndex(
                name: "IX_ControlTime_ControlId",
                table: "ControlTime",
                column: "ControlId");

            migrationBuilder.CreateIndex(
                name: "IX_ControlTime_FacilityId_On",
                table: "ControlTime",
                columns: new[] { "FacilityId", "On" });

            migrationBuilder.CreateIndex(
                name: "IX_DailyUse_DeviceId",
                table: "DailyUse",
                column: "DeviceId");

            migrationBuilder.CreateIndex(
                name: "IX_DailyUse_FacilityId_On",
                table: "DailyUse",
                columns: new[] { "FacilityId", "On" });

            migrationBuilder.CreateIndex(
                name: "IX_DailyUse_MaterialId",
                table: "DailyUse",
                column: "MaterialId");

            migrationBuilder.CreateIndex(
                name: "IX_Device_FacilityId",
                table: "Device",
                column: "FacilityId");

            migrationBuilder.CreateIndex(
                name: "IX_Device_PermitId",
                table: "Device",
                column: "PermitId");

            migrationBuilder.CreateIndex(
                name: "IX_DeviceAnswers_DeviceId",
                table: "DeviceAnswers",
                column: "DeviceId",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_DeviceAnswers_FacilityId",
                table: "DeviceAnswers",
                column: "FacilityId");

            migrationBuilder.CreateIndex(
                name: "IX_DeviceReduction_FacilityId",
                table: "DeviceReduction",
                column: "FacilityId");

            migrationBuilder.CreateIndex(
                name: "IX_Document_CaseId",
                table: "Document",
                column: "CaseId");

            migrationBuilder.CreateIndex(
                name: "IX_Document_DeviceId",
                table: "Document",
                column: "DeviceId");

            migrationBuilder.CreateIndex(
                name: "IX_Document_FacilityId_AddedOn",
                table: "Document",
                columns: new[] { "FacilityId", "AddedOn" });

            migrationBuilder.CreateIndex(
                name: "IX_Document_Hash",
                table: "Document",
                column: "Hash");

            migrationBuilder.CreateIndex(
                name: "IX_DriftCheck_FacilityId",
                table: "DriftCheck",
                column: "FacilityId");

            migrationBuilder.CreateIndex(
                name: "IX_DriftCheck_ImportId",
                table: "DriftCheck",
                column: "ImportId");

            migrationBuilder.CreateIndex(
                name: "IX_DriftCheck_MonitorId",
                table: "DriftCheck",
                column: "MonitorId");

            migrationBuilder.CreateIndex(
                name: "IX_DutyCase_CaseId",
                table: "DutyCase",
                column: "CaseId");

            migrationBuilder.CreateIndex(
                name: "IX_DutyCase_FacilityId_Key",
                table: "DutyCase",
                columns: new[] { "FacilityId", "Key" },
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_DutyProgress_FacilityId",
                table: "DutyProgress",
                column: "FacilityId",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_EmissionFactor_DeviceId",
                table: "EmissionFactor",
                column: "DeviceId");

            migrationBuilder.CreateIndex(
                name: "IX_EmissionFactor_FacilityId",
                table: "EmissionFactor",
                column: "FacilityId");

            migrationBuilder.CreateIndex(
                name: "IX_EmissionFactor_FuelId",
                table: "EmissionFactor",
                column: "FuelId");

            migrationBuilder.CreateIndex(
                name: "IX_EmissionLimit_DeviceId",
                table: "EmissionLimit",
                column: "DeviceId");

            migrationBuilder.CreateIndex(
                name: "IX_EmissionLimit_FacilityId",
                table: "EmissionLimit",
                column: "FacilityId");

            migrationBuilder.CreateIndex(
                name: "IX_Explanation_FacilityId",
                table: "Explanation",
                column: "FacilityId");

            migrationBuilder.CreateIndex(
                name: "IX_Explanation_MonitorId",
                table: "Explanation",
                column: "MonitorId");

            migrationBuilder.CreateIndex(
                name: "IX_Facility_Name",
                table: "Facility",
                column: "Name");

            migrationBuilder.CreateIndex(
                name: "IX_FormValue_CaseId_FormId_FieldId",
                table: "FormValue",
                columns: new[] { "CaseId", "FormId", "FieldId" },
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_FountainReading_DeviceId",
                table: "FountainReading",
                column: "DeviceId");

            migrationBuilder.CreateIndex(
                name: "IX_FountainReading_FacilityId_On",
                table: "FountainReading",
                columns: new[] { "FacilityId", "On" });

            migrationBuilder.CreateIndex(
                name: "IX_Fuel_FacilityId",
                table: "Fuel",
                column: "FacilityId");

            migrationBuilder.CreateIndex(
                name: "IX_FuelBurned_DeviceId",
                table: "FuelBurned",
                column: "DeviceId");

            migrationBuilder.CreateIndex(
                name: "IX_FuelBurned_FacilityId_On",
                table: "FuelBurned",
                columns: new[] { "FacilityId", "On" });

            migrationBuilder.CreateIndex(
                name: "IX_FuelBurned_FuelId",
                table: "FuelBurned",
                column: "FuelId");

            migrationBuilder.CreateIndex(
                name: "IX_FuelDelivery_FacilityId_On",
                table: "FuelDelivery",
                columns: new[] { "FacilityId", "On" });

            migrationBuilder.CreateIndex(
                name: "IX_FuelDelivery_FuelId",
                table: "FuelDelivery",
                column: "FuelId");

            migrationBuilder.CreateIndex(
                name: "IX_FuelDelivery_SupplierId",
                table: "FuelDelivery",
                column: "SupplierId");

            migrationBuilder.CreateIndex(
                name: "IX_FuelSupplier_FacilityId",
                table: "FuelSupplier",
                column: "FacilityId");

            migrationBuilder.CreateIndex(
                name: "IX_GasBottle_FacilityId",
                table: "GasBottle",
                column: "FacilityId");

            migrationBuilder.CreateIndex(
                name: "IX_GasBottle_MonitorId",
                table: "GasBottle",
                column: "MonitorId");

            migrationBuilder.CreateIndex(
                name: "IX_Import_FacilityId_Number",
                table: "Import",
                columns: new[] { "FacilityId", "Number" },
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_ImportProfile_FacilityId_Name",
                table: "ImportProfile",
                columns: new[] { "FacilityId", "Name" },
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_ImportProfile_WatchedFolder",
                table: "ImportProfile",
                column: "WatchedFolder",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_Letter_CaseId",
                table: "Letter",
                column: "CaseId");

            migrationBuilder.CreateIndex(
                name: "IX_Letter_FacilityId_On",
                table: "Letter",
                columns: new[] { "FacilityId", "On" });

            migrationBuilder.CreateIndex(
                name: "IX_Letter_Fingerprint",
                table: "Letter",
                column: "Fingerprint");

            migrationBuilder.CreateIndex(
                name: "IX_Letter_InReplyTo",
                table: "Letter",
                column: "InReplyTo");

            migrationBuilder.CreateIndex(
                name: "IX_Letter_MessageId",
                table: "Letter",
                column: "MessageId");

            migrationBuilder.CreateIndex(
                name: "IX_Letter_ParentId",
                table: "Letter",
                column: "ParentId");

            migrationBuilder.CreateIndex(
                name: "IX_Letter_Status",
                table: "Letter",
                column: "Status");

            migrationBuilder.CreateIndex(
                name: "IX_Letter_SubmissionId",
                table: "Letter",
                column: "SubmissionId");

            migrationBuilder.CreateIndex(
                name: "IX_Letter_ThreadId",
                table: "Letter",
                column: "ThreadId");

            migrationBuilder.CreateIndex(
                name: "IX_LogEntry_DeviceId",
                table: "LogEntry",
                column: "DeviceId");

            migrationBuilder.CreateIndex(
                name: "IX_LogEntry_FacilityId",
                table: "LogEntry",
                column: "FacilityId");

            migrationBuilder.CreateIndex(
                name: "IX_LogEntry_ImportId",
                table: "LogEntry",
                column: "ImportId");

            migrationBuilder.CreateIndex(
                name: "IX_LogEntry_MonitorId",
                table: "LogEntry",
                column: "MonitorId");

            migrationBuilder.CreateIndex(
                name: "IX_MailAttempt_MailId",
                table: "MailAttempt",
                column: "MailId");

            migrationBuilder.CreateIndex(
                name: "IX_MailAttempt_Status_At",
                table: "MailAttempt",
                columns: new[] { "Status", "At" });

            migrationBuilder.CreateIndex(
                name: "IX_Material_FacilityId",
                table: "Material",
                column: "FacilityId");

            migrationBuilder.CreateIndex(
                name: "IX_Membership_FacilityId",
                table: "Membership",
                column: "FacilityId");

            migrationBuilder.CreateIndex(
                name: "IX_Membership_UserId_FacilityId_Role",
                table: "Membership",
                columns: new[] { "UserId", "FacilityId", "Role" },
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_MonitorAudit_CaseId",
                table: "MonitorAudit",
                column: "CaseId");

            migrationBuilder.CreateIndex(
                name: "IX_MonitorAudit_DeviceId",
                table: "MonitorAudit",
                column: "DeviceId");

            migrationBuilder.CreateIndex(
                name: "IX_MonitorReduction_FacilityId",
                table: "MonitorReduction",
                column: "FacilityId");

            migrationBuilder.CreateIndex(
                name: "IX_MonthlyUse_DeviceId",
                table: "MonthlyUse",
                column: "DeviceId");

            migrationBuilder.CreateIndex(
                name: "IX_MonthlyUse_FacilityId_On",
                table: "MonthlyUse",
                columns: new[] { "FacilityId", "On" });

            migrationBuilder.CreateIndex(
                name: "IX_MonthlyUse_MaterialId",
                table: "MonthlyUse",
                column: "MaterialId");

            migrationBuilder.CreateIndex(
                name: "IX_Notice_Day",
                table: "Notice",
                column: "Day");

            migrationBuilder.CreateIndex(
                name: "IX_Notice_MailId",
                table: "Notice",
                column: "MailId");

            migrationBuilder.CreateIndex(
                name: "IX_Notice_UserId",
                table: "Notice",
                column: "UserId");

            migrationBuilder.CreateIndex(
                name: "IX_NoticeItem_NoticeId",
                table: "NoticeItem",
                column: "NoticeId");

            migrationBuilder.CreateIndex(
                name: "IX_NoticeItem_ObligationId",
                table: "NoticeItem",
                column: "ObligationId");

            migrationBuilder.CreateIndex(
                name: "IX_NoticePreference_FeedHash",
                table: "NoticePreference",
                column: "FeedHash",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_NoticePreference_UserId",
                table: "NoticePreference",
                column: "UserId",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_Obligation_CaseId",
                table: "Obligation",
                column: "CaseId");

            migrationBuilder.CreateIndex(
                name: "IX_Obligation_FacilityId_Status_Due",
                table: "Obligation",
                columns: new[] { "FacilityId", "Status", "Due" });

            migrationBuilder.CreateIndex(
                name: "IX_Obligation_SourceId_Key",
                table: "Obligation",
                columns: new[] { "SourceId", "Key" },
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_Obligation_Status_Due",
                table: "Obligation",
                columns: new[] { "Status", "Due" });

            migrationBuilder.CreateIndex(
                name: "IX_OutgoingMail_Key",
                table: "OutgoingMail",
                column: "Key",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_OutgoingMail_MessageId",
                table: "OutgoingMail",
                column: "MessageId");

            migrationBuilder.CreateIndex(
                name: "IX_OutgoingMail_QueuedAt",
                table: "OutgoingMail",
                column: "QueuedAt");

            migrationBuilder.CreateIndex(
                name: "IX_OutgoingMail_Status_NextAttemptAt",
                table: "OutgoingMail",
                columns: new[] { "Status", "NextAttemptAt" });

            migrationBuilder.CreateIndex(
                name: "IX_PasswordLink_Hash",
                table: "PasswordLink",
                column: "Hash",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_PasswordLink_UserId",
                table: "PasswordLink",
                column: "UserId");

            migrationBuilder.CreateIndex(
                name: "IX_Permit_FacilityId",
                table: "Permit",
                column: "FacilityId");

            migrationBuilder.CreateIndex(
                name: "IX_QuarterLock_DeviceId",
                table: "QuarterLock",
                column: "DeviceId");

            migrationBuilder.CreateIndex(
                name: "IX_ReadingLayer_DeviceId",
                table: "ReadingLayer",
                column: "DeviceId");

            migrationBuilder.CreateIndex(
                name: "IX_ReadingLayer_ImportId",
                table: "ReadingLayer",
                column: "ImportId");

            migrationBuilder.CreateIndex(
                name: "IX_ReadingLayer_MonitorId",
                table: "ReadingLayer",
                column: "MonitorId");

            migrationBuilder.CreateIndex(
                name: "IX_ReadingLayer_OwnerId_Quantity_End",
                table: "ReadingLayer",
                columns: new[] { "OwnerId", "Quantity", "End" });

            migrationBuilder.CreateIndex(
                name: "IX_SearchEntry_FacilityId",
                table: "SearchEntry",
                column: "FacilityId");

            migrationBuilder.CreateIndex(
                name: "IX_SearchEntry_ReadingsLeft",
                table: "SearchEntry",
                column: "ReadingsLeft");

            migrationBuilder.CreateIndex(
                name: "IX_SearchEntry_SourceId",
                table: "SearchEntry",
                column: "SourceId");

            migrationBuilder.CreateIndex(
                name: "IX_StatedTotal_DeviceId",
                table: "StatedTotal",
                column: "DeviceId");

            migrationBuilder.CreateIndex(
                name: "IX_StatedTotal_FacilityId",
                table: "StatedTotal",
                column: "FacilityId");

            migrationBuilder.CreateIndex(
                name: "IX_StoredMailServer_Protocol",
                table: "StoredMailServer",
                column: "Protocol",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_Submission_CaseId",
                table: "Submission",
                column: "CaseId");

            migrationBuilder.CreateIndex(
                name: "IX_Submission_FacilityId",
                table: "Submission",
                column: "FacilityId");

            migrationBuilder.CreateIndex(
                name: "IX_ToldIncident_MonitorId_Start",
                table: "ToldIncident",
                columns: new[] { "MonitorId", "Start" });

            migrationBuilder.CreateIndex(
                name: "IX_UnwatchedChange_DeviceId",
                table: "UnwatchedChange",
                column: "DeviceId");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "ApiToken");

            migrationBuilder.DropTable(
                name: "AspNetUserClaims");

            migrationBuilder.DropTable(
                name: "AspNetUserLogins");

            migrationBuilder.DropTable(
                name: "AspNetUserTokens");

            migrationBuilder.DropTable(
                name: "AuditEntry");

            migrationBuilder.DropTable(
                name: "BlendPart");

            migrationBuilder.DropTable(
                name: "CaseEvent");

            migrationBuilder.DropTable(
                name: "CaseInvitation");

            migrationBuilder.DropTable(
                name: "CertificationRequest");

            migrationBuilder.DropTable(
                name: "CertifiedFigures");

            migrationBuilder.DropTable(
                name: "Contact");

            migrationBuilder.DropTable(
                name: "ControlEfficiency");

            migrationBuilder.DropTable(
                name: "ControlTime");

            migrationBuilder.DropTable(
                name: "DailyUse");

            migrationBuilder.DropTable(
                name: "DeviceAnswers");

            migrationBuilder.DropTable(
                name: "DeviceReduction");

            migrationBuilder.DropTable(
                name: "Document");

            migrationBuilder.DropTable(
                name: "DriftCheck");

            migrationBuilder.DropTable(
                name: "DutyCase");

            migrationBuilder.DropTable(
                name: "DutyProgress");

            migrationBuilder.DropTable(
                name: "EmissionFactor");

            migrationBuilder.DropTable(
                name: "EmissionLimit");

            migrationBuilder.DropTable(
                name: "Explanation");

            migrationBuilder.DropTable(
                name: "FormValue");

            migrationBuilder.DropTable(
                name: "FountainReading");

            migrationBuilder.DropTable(
                name: "FuelBurned");

            migrationBuilder.DropTable(
                name: "FuelDelivery");

            migrationBuilder.DropTable(
                name: "GasBottle");

            migrationBuilder.DropTable(
                name: "HolidayList");

            migrationBuilder.DropTable(
                name: "ImportProfile");

            migrationBuilder.DropTable(
                name: "Installation");

            migrationBuilder.DropTable(
                name: "Letter");

            migrationBuilder.DropTable(
                name: "LogEntry");

            migrationBuilder.DropTable(
                name: "MailAttempt");

            migrationBuilder.DropTable(
                name: "MailboxPosition");

            migrationBuilder.DropTable(
                name: "Membership");

            migrationBuilder.DropTable(
                name: "MonitorAudit");

            migrationBuilder.DropTable(
                name: "MonitorReduction");

            migrationBuilder.DropTable(
                name: "MonthlyUse");

            migrationBuilder.DropTable(
                name: "NoticeItem");

            migrationBuilder.DropTable(
                name: "NoticePreference");

            migrationBuilder.DropTable(
                name: "Obligation");

            migrationBuilder.DropTable(
                name: "PasswordLink");

            migrationBuilder.DropTable(
                name: "QuarterLock");

            migrationBuilder.DropTable(
                name: "ReadingBlock");

            migrationBuilder.DropTable(
                name: "SearchEntry");

            migrationBuilder.DropTable(
                name: "StatedTotal");

            migrationBuilder.DropTable(
                name: "StoredContent");

            migrationBuilder.DropTable(
                name: "StoredDefinition");

            migrationBuilder.DropTable(
                name: "StoredMailServer");

            migrationBuilder.DropTable(
                name: "SweepRecord");

            migrationBuilder.DropTable(
                name: "TestData");

            migrationBuilder.DropTable(
                name: "ToldIncident");

            migrationBuilder.DropTable(
                name: "UnwatchedChange");

            migrationBuilder.DropTable(
                name: "ControlEquipment");

            migrationBuilder.DropTable(
                name: "FuelSupplier");

            migrationBuilder.DropTable(
                name: "Fuel");

            migrationBuilder.DropTable(
                name: "Submission");

            migrationBuilder.DropTable(
                name: "Material");

            migrationBuilder.DropTable(
                name: "Notice");

            migrationBuilder.DropTable(
                name: "ReadingLayer");

            migrationBuilder.DropTable(
                name: "Case");

            migrationBuilder.DropTable(
                name: "AspNetUsers");

            migrationBuilder.DropTable(
                name: "OutgoingMail");

            migrationBuilder.DropTable(
                name: "CemsMonitor");

            migrationBuilder.DropTable(
                name: "Import");

            migrationBuilder.DropTable(
                name: "Device");

            migrationBuilder.DropTable(
                name: "Permit");

            migrationBuilder.DropTable(
                name: "Facility");
        }
    }
}

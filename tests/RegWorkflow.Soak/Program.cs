using System.CommandLine;
using RegWorkflow.Soak;

var kills = new Option<int>("--kills") { DefaultValueFactory = _ => 200 };
var seed = new Option<int>("--seed") { DefaultValueFactory = _ => 1 };
var postgres = new Option<string?>("--postgres") { Description = "The connection string of an empty database." };
var root = new RootCommand("Kills a process at work again and again, and checks the data after each time.")
{
    kills,
    seed,
    postgres,
};
root.SetAction(
    (parsed, _) => KillRun.RunAsync(parsed.GetValue(kills), parsed.GetValue(seed), parsed.GetValue(postgres))
);

var folder = new Argument<string>("FOLDER");
var fullDisk = new Command("full-disk", "Works in a folder on a small file system of its own, and fills that.")
{
    folder,
};
fullDisk.SetAction((parsed, _) => FullDiskRun.RunAsync(parsed.GetRequiredValue(folder)));
root.Add(fullDisk);

var file = new Argument<string>("FILE");
var fixture = new Command("fixture", "Writes a small backup in the present format, for later versions to open.")
{
    file,
};
fixture.SetAction((parsed, _) => Fixture.WriteAsync(parsed.GetRequiredValue(file)));
root.Add(fixture);

var (activity, round) = (new Argument<string>("ACTIVITY"), new Argument<int>("ROUND"));
var work = new Command("work") { folder, activity, round };
work.Hidden = true;
work.SetAction(
    (parsed, _) =>
        Worker.RunAsync(parsed.GetRequiredValue(folder), parsed.GetRequiredValue(activity), parsed.GetValue(round))
);
root.Add(work);

return await root.Parse(args).InvokeAsync();

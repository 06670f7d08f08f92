using System.Text.Json;
using RegWorkflow.Application;
using RegWorkflow.Application.Calculators;
using RegWorkflow.Calculations;
using RegWorkflow.Web.Shared;

namespace RegWorkflow.Web.Api;

internal static class CalculationsApi
{
    public static void Map(RouteGroupBuilder api)
    {
        api.MapGet("/calculations", ([AsParameters] PageQuery page) => page.Of([.. CalculationListing.All]))
            .Is("listCalculations", Who.SignedIn, "The rules' calculations");
        api.MapGet("/calculations/{name}", (string name) => CalculationHelp.Of(Named(name)))
            .Is("getCalculation", Who.SignedIn, "A calculation's inputs, and an example");
        api.MapPost("/calculations/{name}", (string name, JsonElement input) =>
                CalculationAnswer.Of(Named(name).Run(input.GetRawText()))
            )
            .Is("calculate", Who.SignedIn, "Calculate, unrounded and with the working. Nothing is stored")
            .WithMetadata(new StoresNothing());
    }

    private static Calculation Named(string name) => CalculationCatalog.Find(name) ?? throw new NotAllowedException();
}

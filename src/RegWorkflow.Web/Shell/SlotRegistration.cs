using Microsoft.AspNetCore.Components;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Web.Shared;

namespace RegWorkflow.Web.Shell;

/// <summary>Puts a component into a slot. A lower order comes first.</summary>
internal static class SlotRegistration
{
    extension(IServiceCollection services)
    {
        public void AddBanner<T>(int order, Permission? needs = null)
            where T : IComponent => services.AddSingleton(Of<T>(Slot.Banner, "", order, needs));

        /// <param name="order">Below zero, the panel stands above the deadlines.</param>
        public void AddHomePanel<T>(string title, int order, Permission? needs = Permission.View)
            where T : IComponent => services.AddSingleton(Of<T>(Slot.HomePanel, title, order, needs));

        public void AddSettingsTab<T>(string title, int order, bool forAdministrators = false, Permission? needs = null)
            where T : IComponent =>
            services.AddSingleton(
                Of<T>(Slot.SettingsTab, title, order, needs) with
                {
                    ForAdministrators = forAdministrators,
                }
            );

        public void AddFacilityTab<T>(string title, int order, Permission needs = Permission.View)
            where T : IComponent => services.AddSingleton(Of<T>(Slot.FacilityTab, title, order, needs));

        public void AddDevicePanel<T>(string title, int order, Permission needs = Permission.View)
            where T : DeviceComponent => services.AddSingleton(Of<T>(Slot.DevicePanel, title, order, needs));

        public void AddCaseTab<T>(string title, int order, string? module = null, Permission? needs = null)
            where T : CaseComponent => services.AddSingleton(Of<T>(Slot.CaseTab, title, order, needs, module));

        public void AddCasePanel<T>(string title, int order, string? module = null, Permission? needs = null)
            where T : CaseComponent => services.AddSingleton(Of<T>(Slot.CasePanel, title, order, needs, module));

        public void AddSubmissionAction<T>(string title, int order, string? module = null, Permission? needs = null)
            where T : SubmissionComponent =>
            services.AddSingleton(Of<T>(Slot.SubmissionAction, title, order, needs, module));
    }

    private static Contribution Of<T>(Slot slot, string title, int order, Permission? needs, string? module = null) =>
        new(slot, typeof(T), title, order) { Needs = needs, Module = module };
}

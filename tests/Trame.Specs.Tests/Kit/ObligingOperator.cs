using System.Globalization;
using Trame.Conformance;
using Trame.Devices;

namespace Trame.Specs.Tests.Kit;

/// <summary>A person in front of a test device, who does all that is asked.</summary>
internal sealed class ObligingOperator(ISimulator device) : IOperator
{
    public List<string> Asked { get; } = [];

    public Task<bool?> ConfirmAsync(string part, string expected, CancellationToken cancellationToken)
    {
        Asked.Add(part);
        return Task.FromResult<bool?>(device.Observe(part) == expected);
    }

    public Task<bool> OperateAsync(string action, CancellationToken cancellationToken)
    {
        Asked.Add(action);
        return Task.FromResult(device.Operate(action));
    }

    public Task<decimal?> ReadAsync(string part, CancellationToken cancellationToken)
    {
        Asked.Add(part);
        return Task.FromResult<decimal?>(device.Observe(part) is { } shown ? decimal.Parse(shown, CultureInfo.InvariantCulture) : null);
    }
}

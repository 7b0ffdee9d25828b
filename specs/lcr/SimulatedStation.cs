using Trame.Devices;
using Trame.Specs.Nfp99302;

namespace Trame.Specs.Lcr;

/// <summary>A traffic station with up to nine virtual UMTs. Each of its ports has its own direct identification.</summary>
public sealed class SimulatedStation : ISimulator
{
    private readonly Dictionary<int, PrivateResources> _private = [];

    /// <summary>Makes a station with nothing configured.</summary>
    /// <exception cref="ArgumentException">The address holds the joker, or the users are no table that CFID would take.</exception>
    public SimulatedStation(string address, IEnumerable<User> users, TimeProvider time)
    {
        if (!Nfp99302Slave.IsOwnAddress(address))
        {
            throw new ArgumentException("A station's address is three allowed characters, and none of them is the joker 0.");
        }

        Address = address;
        Users = new UserDirectory([.. users]);
        Time = time;
    }

    /// <inheritdoc/>
    public event Action<string>? Displayed;

    /// <summary>The hardware switch that unlocks CFID.</summary>
    public Switch Switch
    {
        get => Users.Switch;
        set => Users.Switch = value;
    }

    /// <summary>How long a direct identification lasts. By default, until the next one.</summary>
    public TimeSpan? IdentificationLifetime { get; set; }

    /// <summary>How the ports opened from now on split their answers.</summary>
    public SlaveOptions PortOptions { get; set; } = new();

    internal string Address { get; }

    internal TimeProvider Time { get; }

    internal UserDirectory Users { get; }

    internal CommonResources Common { get; } = new();

    /// <inheritdoc/>
    public IProcedure OpenPort() => new Nfp99302Slave(Address, new StationPort(this), Time, PortOptions);

    internal PrivateResources ResourcesOf(int user)
    {
        if (!_private.TryGetValue(user, out PrivateResources? resources))
        {
            resources = new PrivateResources(user, Time);
            _private[user] = resources;
        }

        return resources;
    }

    /// <summary>As in the standard's examples, the first two users have configurations of their own, and the others none.</summary>
    internal void ConfigureFirstUsers()
    {
        OpenConfigurations[] configurations = [OpenConfigurations.Standard, OpenConfigurations.Alternative];
        foreach ((User user, OpenConfigurations configuration) in Users.All.Zip(configurations))
        {
            ResourcesOf(user.Number).ResetConfiguration(configuration);
        }
    }

    internal void ResetEveryConfiguration()
    {
        foreach (PrivateResources resources in _private.Values)
        {
            resources.ResetConfiguration(OpenConfigurations.Empty);
        }
    }

    internal void Display(string text) => Displayed?.Invoke(text);
}

using Trame.Devices;
using Trame.Specs.Lcr;
using Trame.Specs.Nfp99302;

namespace Trame.Specs.Tests.Lcr;

public class ReadByUserTests
{
    [Fact]
    public async Task Each_user_sees_what_user_1_wrote_in_common()
    {
        var clock = new VirtualClock();
        var station = new SimulatedStation("MPA", [new(1, "DURAND", "SECRET"), new(2, "DUPONT", "MOTUS")], clock);
        LcrClient client = LcrClient.For(
            new Nfp99302Line(new SimulatedLink(station.OpenPort(), clock)).Station("MPA"),
            new(password: "SECRET")
        );
        await client.WriteSensorPairsAsync([new(0, 2)]);
        await client.WriteDistancesAsync([new(0, 150)]);
        await client.WriteWidthsAsync([new(0, 148)]);
        await client.WriteStatusAsync(cod: "MMP13.A");

        Assert.Equal<SensorPair>(
            [new(0, 2), new(0, 2)],
            (await client.ReadSensorPairsByUserAsync()).Value.Users.SelectMany(user => user.List)
        );
        Assert.Equal<SensorValue>(
            [new(0, 150), new(0, 150)],
            (await client.ReadDistancesByUserAsync()).Value.Users.SelectMany(user => user.List)
        );
        Assert.Equal<SensorValue>(
            [new(0, 148), new(0, 148)],
            (await client.ReadWidthsByUserAsync()).Value.Users.SelectMany(user => user.List)
        );
        Assert.Equal(
            ["DURAND MMP13.A", "DUPONT MMP13.A"],
            (await client.ReadStatusByUserAsync()).Value.Users.Select(user => $"{user.User} {user["COD"]}")
        );
    }
}

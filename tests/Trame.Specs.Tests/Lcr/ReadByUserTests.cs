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
        var line = new Nfp99302Line(new SimulatedLink(station.OpenPort(), clock));
        LcrClient client = LcrClient.For(line.Station("MPA"), new Identification(password: "SECRET"));
        await client.WriteSensorPairsAsync([new(0, 2)]);
        await client.WriteDistancesAsync([new(0, 150)]);
        await client.WriteWidthsAsync([new(0, 148)]);
        await client.WriteStatusAsync(cod: "MMP13.A");

        SensorPairsByUser pairs = (await client.ReadSensorPairsByUserAsync()).Value;
        DistancesByUser distances = (await client.ReadDistancesByUserAsync()).Value;
        WidthsByUser widths = (await client.ReadWidthsByUserAsync()).Value;
        StatusByUser statuses = (await client.ReadStatusByUserAsync()).Value;

        Assert.Equal<SensorPair>([new(0, 2), new(0, 2)], pairs.Users.SelectMany(user => user.List));
        Assert.Equal<SensorValue>([new(0, 150), new(0, 150)], distances.Users.SelectMany(user => user.List));
        Assert.Equal<SensorValue>([new(0, 148), new(0, 148)], widths.Users.SelectMany(user => user.List));
        Assert.Equal(["DURAND MMP13.A", "DUPONT MMP13.A"], statuses.Users.Select(user => $"{user.User} {user["COD"]}"));
    }
}

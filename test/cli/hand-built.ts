import { mksyscfg, start } from '../simulator/client';

export const ODD_NAMES = [
  'my "old", lpar',
  "o'brien\\",
  // biome-ignore lint/suspicious/noTemplateCurlyInString: a name that looks like a template
  '${x} %{if} $${y}',
  '`id` */ <b>&',
  'constructor',
  'class',
  'yes',
  '1e3',
  'a/b: #c',
  'Größe',
];

const mapTo = (blade, partition) =>
  `-vadapter ${blade.vhosts.find(({ partitionId }) => partitionId === blade.partition(partition).id).name}`;

/** Makes a ps700 look as if people had worked on it for years. */
export async function buildByHand(blade) {
  const small = { desired_mem: 256, max_mem: 512 };
  const [second, whole, shared] = [blade.addDisk(), blade.addDisk(), blade.addDisk()];
  const trunk = (slot, settings) =>
    `chhwres -r virtualio --rsubtype eth --id 1 -s ${slot} -o a -a 'is_trunk=1,trunk_priority=1,${settings}'`;
  await blade.run(`set -e
    ioscli mksp data hdisk1 ${second}
    ${mksyscfg('web', { auto_start: 1, virtual_eth_adapters: '4/0/10//0/0' })}
    ${mksyscfg('db', { ...small, proc_mode: 'ded', min_procs: 1, desired_procs: 1, max_procs: 2, boot_mode: 'sms' })}
    ${mksyscfg('batch', { ...small, sharing_mode: 'cap', virtual_eth_adapters: '7/1/1/11/0/0' })}
    chhwres -r mempool -o a -a pool_mem=512,max_pool_mem=1024,paging_storage_pool=rootvg
    ${mksyscfg('thin', { desired_mem: 1024, max_mem: 1024, mem_mode: 'shared', mem_weight: 64 })}
    ioscli mkvdev -lnagg ent1,${blade.addAdapter()} -attr mode=8023ad
    ${trunk(30, 'ieee_virtual_eth=1,port_vlan_id=10,"addl_vlan_ids=11,12"')}
    ioscli cfgdev -dev vio0
    ioscli mkvdev -sea ent7 -vadapter ent8 -default ent8 -defaultid 10
    ioscli mkrep -sp data -size 1G
    ioscli mkvopt -name debian-12.iso -file install.iso -ro`);
  await blade.run(`set -e
    ioscli mkbdsp -sp data 10G -bd web_root ${mapTo(blade, 'web')}
    ioscli mkbdsp -sp rootvg 300M -bd db.root ${mapTo(blade, 'db')}
    ioscli mklv -lv spare data 2G
    ioscli mkvdev -vdev ${whole} ${mapTo(blade, 'db')}
    ioscli mkvdev -vdev ${shared} ${mapTo(blade, 'web')}
    ioscli mkvdev -f -vdev ${shared} ${mapTo(blade, 'batch')}
    ioscli mkvdev -fbo ${mapTo(blade, 'web')}
    ioscli loadopt -disk debian-12.iso -vtd vtopt0`);
  await blade.tryRun('ioscli mkvdev -sea ent0 -vadapter ent2 -default ent2 -defaultid 1 -migrate');
  for (const [index, name] of ODD_NAMES.entries()) {
    await blade.run(mksyscfg(`odd${index}`, small));
    await blade.run(`ioscli mkbdsp -sp data 1G -bd ${index}_odd ${mapTo(blade, `odd${index}`)}`);
    blade.partition(`odd${index}`).name = name;
  }
  for (const name of ['web', 'thin']) await start(blade, name);
}

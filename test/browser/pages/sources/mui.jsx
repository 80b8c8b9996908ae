import * as M from '@mui/material';
import { mount } from './mount.js';

mount(
  <M.Container>
    <M.CssBaseline />
    <M.AppBar position="static">
      <M.Toolbar>
        <M.Typography variant="h6">Title</M.Typography>
        <M.Button color="inherit">Go</M.Button>
      </M.Toolbar>
    </M.AppBar>
    <M.Alert severity="warning" onClose={() => {}}>
      Mind <M.Link href="#a">this</M.Link>
    </M.Alert>
    <M.TextField label="Name" defaultValue="Ada" helperText="Help" />
    <M.TextField label="Off" variant="filled" disabled />
    <M.NativeSelect defaultValue="a">
      <option>a</option>
    </M.NativeSelect>
    <M.Checkbox defaultChecked />
    <M.Radio />
    <M.Switch defaultChecked />
    <M.Slider defaultValue={30} />
    <M.Button variant="contained">Save</M.Button>
    <M.Button variant="outlined" disabled>
      No
    </M.Button>
    <M.Chip label="Tag" onDelete={() => {}} />
    <M.Badge badgeContent={2} color="error">
      <M.Avatar>A</M.Avatar>
    </M.Badge>
    <M.Tabs value={0}>
      <M.Tab label="One" />
      <M.Tab label="Two" />
    </M.Tabs>
    <M.LinearProgress variant="determinate" value={40} />
    <M.CircularProgress variant="determinate" value={40} />
    <M.Divider />
    <M.Table>
      <M.TableHead>
        <M.TableRow>
          <M.TableCell>Head</M.TableCell>
        </M.TableRow>
      </M.TableHead>
    </M.Table>
  </M.Container>,
);
